package org.lbw.ui.internal.cases;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.lbw.model.Case;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.ui.internal.document.Dialect;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.editor.EditorCommands;
import org.lbw.ui.internal.editor.ModelEditor;
import org.lbw.ui.internal.preview.PreviewCanvas;
import org.lbw.ui.live.internal.run.LiveRuns;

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
    public void run() {
        ModelDocument document = document();
        document.flush();
        Stream<Finding> known =
                document.isAnalysed() ? document.analysis().findings().stream() : document.refusals().stream();
        Optional<Finding> error = known.filter(Finding::error).findFirst();
        if (error.isPresent()) {
            getSite().getShell().getDisplay().beep();
            reveal(error.get());
        } else {
            LiveRuns.start(
                    file().getName(),
                    CaseDialect.parse(document.text(), document.file()),
                    document.file(),
                    new RunOwner(this));
        }
    }

    /** Makes any number of changes to the case as one step of the undo history. */
    void keep(Consumer<Case> change) {
        ModelDocument document = document();
        document.flush();
        if (document.root() == null) {
            MessageDialog.openError(
                    getSite().getShell(),
                    "Keep in Case",
                    "The source of " + file().getName() + " cannot be read. Mend it, then keep the changes again.");
            return;
        }
        Case copy = CaseDialect.parse(document.text(), document.file());
        change.accept(copy);
        document.replaceText("Keep in Case", CaseFiles.text(copy));
    }
}
