package org.lbw.ui.runs.internal.study;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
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
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lbw.studies.internal.design.StudyFiles;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.workspace.Projects;
import org.lbw.ui.runs.internal.support.Bars;
import org.lbw.ui.runs.internal.support.Symbols;

/** Asks what a study starts from, and where it goes. */
@SuppressWarnings("NullAway.Init") // the dialog calls createControl first
final class NewStudyPage extends WizardPage {
    private static final String EXTENSION = "." + StudyFiles.EXTENSION;

    private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    private final List<Template> templates;
    private final Optional<IFile> inFront;
    private String proposedFolder = "";
    private String proposedName = "";
    private Tree choices;
    private Label description;
    private Combo folder;
    private Text name;

    NewStudyPage(List<Template> templates, Optional<IFile> inFront) {
        super("study", "New Study", null);
        this.templates = templates;
        this.inFront = inFront;
        setDescription(
                templates.isEmpty()
                        ? "There is no case to study yet. Make one with New Case."
                        : "A study runs one case many times, with other values in each run.");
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
        return parent().append(file.endsWith(EXTENSION) ? file : file + EXTENSION);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 8).applyTo(area);
        choices = new Tree(area, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(560, 210)
                .span(2, 1)
                .applyTo(choices);
        description = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(560, 76).span(2, 1).applyTo(description);
        Bars.label(area, "&Project:");
        folder = Bars.stretched(new Combo(area, SWT.DROP_DOWN));
        folder.setItems(Stream.of(root.getProjects())
                .map(IProject::getName)
                .filter(project -> !project.equals(Projects.ELSEWHERE))
                .toArray(String[]::new));
        folder.setToolTipText("A project, or a folder in one. It is made if it does not exist.");
        Bars.label(area, "File &name:");
        name = Bars.stretched(new Text(area, SWT.BORDER));
        setControl(area);
        fill();
        folder.addModifyListener(_ -> validate());
        name.addModifyListener(_ -> validate());
        choices.addListener(SWT.Selection, _ -> chosen());
        chosen();
    }

    private void fill() {
        Map<String, TreeItem> groups = new HashMap<>();
        for (Template template : templates) {
            TreeItem group = groups.computeIfAbsent(template.group(), _ -> new TreeItem(choices, SWT.NONE));
            group.setText(template.group());
            TreeItem item = new TreeItem(group, SWT.NONE);
            item.setText(template.title());
            item.setImage(
                    template instanceof Template.OfCase
                            ? org.lbw.ui.internal.look.Icons.image("case")
                            : Symbols.image("study"));
            item.setData(template);
            group.setExpanded(true);
            if (choices.getSelectionCount() == 0
                    || inFront.map(Template.OfCase::new)
                            .filter(template::equals)
                            .isPresent()) {
                choices.setSelection(item);
            }
        }
    }

    /** What the user has not typed follows the choice. */
    private void chosen() {
        description.setText(Look.literal(template().map(Template::description).orElse("")));
        template().ifPresent(template -> {
            if (folder.getText().equals(proposedFolder)) {
                proposedFolder = (template instanceof Template.OfCase(IFile file) ? Optional.of(file) : inFront)
                        .filter(file -> !file.getProject().getName().equals(Projects.ELSEWHERE))
                        .map(file ->
                                file.getParent().getFullPath().makeRelative().toString())
                        .orElse(folder.getItemCount() > 0 ? folder.getItem(0) : "My Cases");
                folder.setText(proposedFolder);
            }
            if (name.getText().equals(proposedName)) {
                proposedName = Projects.freeName(template.stem(), EXTENSION, file -> isTaken(parent().append(file)));
                name.setText(proposedName);
            }
        });
        validate();
    }

    private IPath parent() {
        return IPath.fromPortableString("/" + folder.getText().strip());
    }

    private boolean isTaken(IPath path) {
        IPath location = path.segmentCount() < 2 ? null : root.getFile(path).getLocation();
        return location == null
                ? Files.exists(
                        Projects.workspaceFolder().resolve(path.makeRelative().toOSString()))
                : location.toFile().exists();
    }

    private void validate() {
        Optional<String> objection = template().flatMap(_ -> objection());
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
                .or(() -> Optional.of(target().lastSegment() + " already exists there. Choose another name.")
                        .filter(_ -> isTaken(target())));
    }
}
