package org.lbw.ui.internal.wizards;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.cases.EmptyCases;
import org.lbw.ui.internal.look.Icons;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.welcome.Template;
import org.lbw.ui.internal.welcome.Thumbnail;
import org.lbw.ui.internal.workspace.Projects;

/** Asks what to start from, and where the case goes. */
@SuppressWarnings("NullAway.Init") // the dialog calls createControl first
final class NewCasePage extends WizardPage {
    private static final String EXTENSION = ".lbm";

    private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    private String proposedFolder = "My Cases";
    private String proposedName = "";
    private Tree choices;
    private Canvas picture;
    private Label description;
    private Combo folder;
    private Text name;
    private @Nullable Thumbnail thumbnail;

    NewCasePage() {
        super("case", "New Case", null);
        setDescription("Start from an empty case or from an example. Either runs as it is.");
    }

    void proposeFolder(IPath path) {
        proposedFolder = path.makeRelative().toString();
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
        String file = name.getText().strip();
        return IPath.fromPortableString("/" + folder.getText().strip())
                .append(file.endsWith(EXTENSION) ? file : file + EXTENSION);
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
        createLocation(area);
        setControl(area);
        fill(Stream.concat(EmptyCases.templates().stream(), Template.examples().stream())
                .toList());
        choices.addListener(SWT.Selection, event -> chosen());
        chosen();
    }

    private void createLocation(Composite area) {
        Composite location = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(location);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(location);
        new Label(location, SWT.NONE).setText("&Project:");
        folder = new Combo(location, SWT.DROP_DOWN);
        folder.setItems(Stream.of(root.getProjects())
                .map(IProject::getName)
                .filter(project -> !project.equals(Projects.ELSEWHERE))
                .toArray(String[]::new));
        folder.setText(proposedFolder);
        folder.setToolTipText("A project, or a folder in one. It is made if it does not exist.");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(folder);
        new Label(location, SWT.NONE).setText("File &name:");
        name = new Text(location, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        folder.addModifyListener(event -> validate());
        name.addModifyListener(event -> validate());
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
        if (template.isPresent() && name.getText().equals(proposedName)) {
            IPath parent = IPath.fromPortableString("/" + folder.getText().strip());
            proposedName = Projects.freeName(template.get().name(), EXTENSION, file -> isTaken(parent.append(file)));
            name.setText(proposedName);
        }
        validate();
    }

    private boolean isTaken(IPath path) {
        IPath location = path.segmentCount() < 2 ? null : root.getFile(path).getLocation();
        return location == null
                ? Files.exists(
                        Projects.workspaceFolder().resolve(path.makeRelative().toOSString()))
                : location.toFile().exists();
    }

    private void validate() {
        Optional<String> objection = objection();
        setErrorMessage(objection.orElse(null));
        setPageComplete(objection.isEmpty() && template().isPresent());
    }

    private Optional<String> objection() {
        if (folder.getText().isBlank() || name.getText().isBlank()) {
            return Optional.of("Give both a project and a file name.");
        }
        IWorkspace workspace = root.getWorkspace();
        return Stream.of(
                        workspace.validateName(name.getText().strip(), IResource.FILE),
                        workspace.validatePath(target().toString(), IResource.FILE))
                .filter(status -> !status.isOK())
                .map(IStatus::getMessage)
                .findFirst()
                .or(() -> isTaken(target())
                        ? Optional.of(target().lastSegment() + " already exists there. Choose another name.")
                        : Optional.empty());
    }
}
