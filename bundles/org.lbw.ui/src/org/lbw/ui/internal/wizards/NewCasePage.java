package org.lbw.ui.internal.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.cases.EmptyCases;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.welcome.Template;
import org.lbw.ui.internal.welcome.Thumbnail;
import org.lbw.ui.internal.workspace.NewFileFields;

/** Asks what to start from, and where the case goes. */
@SuppressWarnings("NullAway.Init") // the dialog calls createControl first
final class NewCasePage extends WizardPage {
    private Optional<IPath> proposedFolder = Optional.empty();
    private Tree choices;
    private Canvas picture;
    private Label description;
    private NewFileFields location;
    private @Nullable Thumbnail thumbnail;

    NewCasePage() {
        super("case", "New Case", null);
        setDescription("Start from an empty case or from an example. Either runs as it is.");
    }

    void proposeFolder(IPath path) {
        proposedFolder = Optional.of(path);
    }

    Optional<Template> template() {
        return Stream.of(choices.getSelection())
                .map(TreeItem::getData)
                .filter(Template.class::isInstance)
                .map(Template.class::cast)
                .findFirst();
    }

    /** The path of the new file in the workspace. */
    IPath target() {
        return location.target();
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(area);
        choices = new Tree(area, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(280, 280)
                .span(1, 2)
                .applyTo(choices);
        picture = new Canvas(area, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().hint(300, 145).applyTo(picture);
        picture.addPaintListener(event ->
                Optional.ofNullable(thumbnail).ifPresent(shown -> shown.paint(event.gc, picture.getClientArea())));
        description = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(false, true).hint(300, 120).applyTo(description);
        location = new NewFileFields(area, ".lbm", this::validate);
        setControl(area);
        fill(Stream.concat(EmptyCases.templates().stream(), Template.examples().stream())
                .toList());
        choices.addListener(SWT.Selection, event -> chosen());
        chosen();
    }

    private void fill(List<Template> templates) {
        Map<String, TreeItem> groups = new HashMap<>();
        for (Template template : templates) {
            TreeItem group = groups.computeIfAbsent(template.group(), label -> new TreeItem(choices, SWT.NONE));
            group.setText(template.group());
            group.setImage(Icons.image("physics"));
            TreeItem item = new TreeItem(group, SWT.NONE);
            item.setText(template.title());
            item.setImage(Icons.image("case"));
            item.setData(template);
            group.setExpanded(true);
            if (choices.getSelectionCount() == 0) {
                choices.setSelection(item);
            }
        }
    }

    private void chosen() {
        Optional<Template> template = template();
        thumbnail = template.map(chosen -> new Thumbnail(picture, chosen)).orElse(null);
        picture.redraw();
        description.setText(Look.literal(template.map(Template::description).orElse("")));
        template.ifPresent(chosen -> location.propose(proposedFolder, chosen.name()));
        validate();
    }

    private void validate() {
        Optional<String> objection = location.objection();
        setErrorMessage(objection.orElse(null));
        setPageComplete(objection.isEmpty() && template().isPresent());
    }
}
