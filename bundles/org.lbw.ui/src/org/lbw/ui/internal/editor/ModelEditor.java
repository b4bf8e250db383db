package org.lbw.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.lbw.ui.internal.document.Dialect;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.document.TextFile;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.properties.PropertiesView;
import org.lbw.ui.internal.source.SourcePage;
import org.lbw.ui.internal.tree.ModelTree;
import org.lbw.ui.internal.workspace.Opener;
import org.lbw.ui.internal.workspace.Perspectives;
import org.lbw.ui.internal.workspace.Projects;

/**
 * Edits one file of an EMF model on a Design page (a tree, beside whatever a subclass adds) and a Source page. The
 * settings of the selection are in the Properties view. A subclass supplies the {@link Dialect}.
 */
@SuppressWarnings("NullAway.Init") // the workbench calls init and createPartControl before anything else
public abstract class ModelEditor extends MultiPageEditorPart implements IGotoMarker {
    private static final int DESIGN = 0;
    private static final int SOURCE = 1;

    private final EditorCommands commands = new EditorCommands(this);
    private final FileTracker tracker = new FileTracker(this, this::moved, this::hasEdits);
    private ModelDocument document;
    private Storage storage;
    private Analyser analyser;
    private Banner unreadable;
    private ModelTree tree;
    private SourcePage source;
    private Verdict verdict;

    /** What this editor edits. */
    protected abstract Dialect createDialect();

    /** Makes the one control that stands beside the tree. */
    protected abstract void createCompanion(Composite parent);

    /** Adds to the tree what is particular to this kind of file. */
    protected void extend(ModelTree design) {}

    /** What is selected when a file has just been opened. */
    protected abstract Place firstSelection();

    /** Adds the handlers that are particular to this kind of file. */
    protected abstract void addCommands(EditorCommands handlers);

    public final ModelDocument document() {
        return document;
    }

    public final IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        try {
            IFile file = fileOf(input);
            super.init(site, new FileEditorInput(file));
            setPartName(file.getName());
            Path path = file.getLocation().toPath();
            document = new ModelDocument(createDialect(), path, TextFile.read(path));
        } catch (NoSuchFileException e) {
            throw new PartInitException(Status.info("There is no longer a file " + e.getFile() + "."));
        } catch (IOException | CoreException e) {
            throw new PartInitException(Status.info("The file cannot be opened. " + e.getMessage()));
        }
    }

    private static IFile fileOf(IEditorInput input) throws CoreException, IOException {
        if (input instanceof IFileEditorInput workspace && workspace.getFile().getLocation() != null) {
            return workspace.getFile();
        }
        if (input instanceof FileStoreEditorInput outside) {
            return Projects.handle(Path.of(outside.getURI()));
        }
        throw new NoSuchFileException(input.getName());
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        storage = new Storage(document, file(), new Banner(parent), () -> firePropertyChange(PROP_DIRTY));
        unreadable = new Banner(parent);
        Composite pages = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        document.select(List.of(firstSelection()));
        SashForm design = new SashForm(getContainer(), SWT.HORIZONTAL);
        tree = new ModelTree(design, document, getSite());
        tree.onOpen(() -> editProperty(document.selection().getFirst()));
        extend(tree);
        createCompanion(design);
        design.setWeights(42, 58);
        setPageText(addPage(design), "Design");
        source = new SourcePage(getContainer(), document, () -> {
            firePropertyChange(PROP_DIRTY);
            commands.refresh();
        });
        setPageText(addPage(source), "Source");
        verdict = new Verdict((CTabFolder) getContainer(), document, this::reveal);
        analyser = new Analyser(document, getContainer().getDisplay());
        addEditingCommands();
        addCommands(commands);
        document.listen(this::changed);
        changed(ModelDocument.Change.CONTENT);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(tracker, IResourceChangeEvent.POST_CHANGE);
        document.refusals().stream().findFirst().ifPresent(this::reveal);
    }

    private void addEditingCommands() {
        for (String command : List.of(
                IWorkbenchCommandConstants.EDIT_CUT,
                IWorkbenchCommandConstants.EDIT_COPY,
                IWorkbenchCommandConstants.EDIT_PASTE,
                IWorkbenchCommandConstants.EDIT_DELETE,
                IWorkbenchCommandConstants.EDIT_SELECT_ALL)) {
            commands.whileActive(command, () -> getActivePage() == SOURCE || tree.can(command), () -> {
                if (getActivePage() == SOURCE) {
                    source.perform(command);
                } else {
                    tree.perform(command);
                }
            });
        }
        for (String command : List.of(ModelTree.DUPLICATE, ModelTree.MOVE_UP, ModelTree.MOVE_DOWN)) {
            commands.whileInFront(command, () -> tree.can(command), () -> tree.perform(command));
        }
        commands.whileInFront(
                IWorkbenchCommandConstants.EDIT_UNDO,
                () -> source.isTyping() || document.undoLabel().isPresent(),
                document::undo);
        commands.whileInFront(
                IWorkbenchCommandConstants.EDIT_REDO, () -> document.redoLabel().isPresent(), document::redo);
        commands.whileInFront(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> true, () -> {
            showSource();
            source.find();
        });
        commands.whileInFront(
                "org.lbw.ui.quickFix",
                () -> !QuickFixMenu.fixes(document).isEmpty(),
                () -> QuickFixMenu.open(getContainer(), document));
    }

    private void changed(ModelDocument.Change change) {
        if (change == ModelDocument.Change.CONTENT) {
            analyser.request(file());
            firePropertyChange(PROP_DIRTY);
        } else if (change == ModelDocument.Change.ANALYSIS) {
            verdict.refresh();
        }
        showRefusal();
        commands.refresh();
    }

    /** The banner does not come up under the hands of someone typing, since it would shift the text. */
    private void showRefusal() {
        if (document.refusals().isEmpty()) {
            unreadable.hide();
        } else if (unreadable.getVisible() || !Look.hasFocus(source)) {
            Finding first = document.refusals().getFirst();
            unreadable.show(
                    "error",
                    (first.line() > 0 ? "Line " + first.line() + ": " : "") + first.message()
                            + "\nUntil this is mended only the source can be edited; saving keeps all of it.",
                    List.of(new Banner.Offer("Show the place", () -> reveal(first))));
        }
    }

    /** Brings the Source page to the front. */
    public final void showSource() {
        setActivePage(SOURCE);
    }

    /** Takes the user to where a finding can be mended. */
    public final void reveal(Finding finding) {
        if (document.at(finding.place()) == null || getActivePage() == SOURCE) {
            setActivePage(SOURCE);
            source.reveal(finding);
        } else {
            document.select(List.of(finding.place().object()));
            editProperty(finding.place());
        }
    }

    private void editProperty(Place place) {
        if (Perspectives.showView(getSite().getWorkbenchWindow(), Perspectives.PROPERTIES_VIEW)
                instanceof PropertiesView view) {
            view.focus(place);
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        Analyser.finding(marker, document.analysis()).ifPresent(this::reveal);
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        if (page == DESIGN) {
            document.flush();
            showRefusal();
        }
        commands.refresh();
    }

    @Override
    public boolean isDirty() {
        return storage != null && (storage.isDirty() || (source != null && source.isTyping()));
    }

    private boolean hasEdits() {
        return storage.hasEdits() || source.isTyping();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        document.flush();
        try {
            monitor.setCanceled(!storage.save());
        } catch (IOException | CoreException e) {
            monitor.setCanceled(true);
            Opener.report(getSite().getShell(), "Could not save " + file().getName(), e);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        document.flush();
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setFilterPath(String.valueOf(document.file().getParent()));
        dialog.setFileName(file().getName());
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return;
        }
        String extension = "." + file().getFileExtension();
        Path path = Path.of(name.endsWith(extension) ? name : name + extension);
        try {
            // The dialog has asked about overwriting the name as typed, not one that we complete.
            if (!name.endsWith(extension) || !Files.exists(path)) {
                Files.createFile(path);
            }
            saveAs(path);
        } catch (IOException | CoreException e) {
            Opener.report(getSite().getShell(), "Could not save " + path.getFileName(), e);
        }
    }

    /** Saves to another file, which exists, and edits that from now on. Its paths go on naming the same files. */
    public final void saveAs(Path path) throws IOException, CoreException {
        IFile target = Projects.handle(path);
        Path from = document.file();
        document.change("Save As", root -> {
            References.repoint(root, from, path, UnaryOperator.identity());
            return null;
        });
        storage.write(target);
        moved(target);
    }

    private void moved(IFile target) {
        setInputWithNotify(new FileEditorInput(target));
        setPartName(target.getName());
        storage.follow(target);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == ModelDocument.class ? type.cast(document) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(tracker);
        commands.dispose();
        if (analyser != null) {
            analyser.close();
        }
        super.dispose();
    }
}
