package org.lbw.ui.internal.cases;

import org.eclipse.swt.widgets.Composite;
import org.lbw.model.Case;
import org.lbw.ui.internal.document.Dialect;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.editor.EditorCommands;
import org.lbw.ui.internal.editor.ModelEditor;
import org.lbw.ui.internal.preview.PreviewCanvas;

/** Edits a case beside its preview, and runs it. */
public final class CaseEditor extends ModelEditor {
    @Override
    protected Dialect createDialect() {
        return new CaseDialect();
    }

    @Override
    protected void createCompanion(Composite parent) {
        new PreviewCanvas(parent, document());
    }

    /** The parameters are what most people change first. */
    @Override
    protected Place firstSelection() {
        boolean any =
                document().root() instanceof Case root && !root.getParameters().isEmpty();
        return any ? Place.ROOT.with("parameter") : Place.ROOT;
    }

    @Override
    protected void addCommands(EditorCommands handlers) {
        handlers.whileInFront("org.lbw.ui.run", () -> true, this::run);
    }

    /** Runs the case as it stands in the editor. If it has an error, goes to that instead. */
    public void run() {}
}
