package org.lbw.ui.internal.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.document.StructureEdits;
import org.lbw.ui.internal.look.Icons;

/** A document's objects as a tree under a small tool bar. Its selection is the document's. */
public final class ModelTree extends Composite {
    public static final String DUPLICATE = "org.lbw.ui.duplicate";
    public static final String MOVE_UP = "org.lbw.ui.moveUp";
    public static final String MOVE_DOWN = "org.lbw.ui.moveDown";

    private final ModelDocument document;
    private final StructureEdits edits;
    private final TreeViewer viewer;
    private final TreeContent content;
    private final Map<String, ToolItem> tools = new HashMap<>();
    private final TreeDrop drop;
    private final ToolBar bar;
    private final MenuManager context = new MenuManager();
    private boolean following;

    public ModelTree(Composite parent, ModelDocument document, IServiceLocator services) {
        super(parent, SWT.NONE);
        this.document = document;
        edits = new StructureEdits(document);
        content = new TreeContent(document);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        bar = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        viewer = new TreeViewer(this, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(new TreeLabels(document));
        viewer.setInput(document);
        ColumnViewerToolTipSupport.enableFor(viewer);
        drop = TreeDrop.install(viewer, document);
        viewer.addSelectionChangedListener(event -> picked());
        fillToolBar();
        addContextMenu(services);
        Runnable stop = document.listen(this::follow);
        addDisposeListener(event -> stop.run());
        expandLists();
        follow(ModelDocument.Change.SELECTION);
    }

    /** Adds what to do on a double click or Enter. */
    public void onOpen(Runnable action) {
        viewer.addDoubleClickListener(event -> action.run());
    }

    /** Says what to do with files that are dropped on the tree. */
    public void onFiles(FileDrop taker) {
        drop.onFiles(taker);
    }

    /** Puts a button after Add. */
    public void addTool(String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH, 1);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Starts the context menu with items that are made whenever it opens. */
    public void addMenuItems(Supplier<List<IContributionItem>> items) {
        context.insert(0, new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                return items.get().toArray(IContributionItem[]::new);
            }
        });
        context.addMenuListener(IMenuManager::markDirty);
    }

    /** Whether an editing command applies to the selection. */
    public boolean can(String command) {
        return switch (command) {
            case DUPLICATE -> edits.canDuplicate();
            case MOVE_UP -> edits.canMove(-1);
            case MOVE_DOWN -> edits.canMove(1);
            case IWorkbenchCommandConstants.EDIT_PASTE, IWorkbenchCommandConstants.EDIT_SELECT_ALL ->
                document.root() != null;
            default -> !edits.selected().isEmpty();
        };
    }

    /** Carries out an editing command on the selection. */
    public void perform(String command) {
        document.flush();
        switch (command) {
            case DUPLICATE -> edits.duplicate();
            case MOVE_UP -> edits.move(-1);
            case MOVE_DOWN -> edits.move(1);
            case IWorkbenchCommandConstants.EDIT_COPY -> ModelClipboard.copy(document, edits.selected());
            case IWorkbenchCommandConstants.EDIT_PASTE -> edits.paste(ModelClipboard.contents());
            case IWorkbenchCommandConstants.EDIT_DELETE -> edits.delete("Delete");
            case IWorkbenchCommandConstants.EDIT_CUT -> {
                ModelClipboard.copy(document, edits.selected());
                edits.delete("Cut");
            }
            default -> {
                viewer.getTree().selectAll();
                picked();
            }
        }
    }

    @Override
    public boolean setFocus() {
        return viewer.getTree().setFocus();
    }

    private void fillToolBar() {
        ToolItem add = new ToolItem(bar, SWT.PUSH);
        add.setText("Add");
        add.setImage(Icons.image("add"));
        MenuManager choices = dynamicMenu(menu -> AddMenu.fill(menu, document));
        add.addListener(SWT.Selection, event -> {
            Menu menu = choices.createContextMenu(bar);
            menu.setLocation(bar.toDisplay(0, bar.getSize().y));
            menu.setVisible(true);
        });
        tool(DUPLICATE, "duplicate", "Duplicate");
        tool(MOVE_UP, "up", "Move up");
        tool(MOVE_DOWN, "down", "Move down");
        tool(IWorkbenchCommandConstants.EDIT_DELETE, "delete", "Delete");
    }

    private void tool(String command, String icon, String tip) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Icons.image(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> perform(command));
        tools.put(command, item);
    }

    private void addContextMenu(IServiceLocator services) {
        Function<String, IContributionItem> item = command -> new CommandContributionItem(
                new CommandContributionItemParameter(services, null, command, CommandContributionItem.STYLE_PUSH));
        MenuManager add = new MenuManager("&Add", Icons.descriptor("add"), null);
        add.setRemoveAllWhenShown(true);
        add.addMenuListener(menu -> AddMenu.fill(menu, document));
        context.add(add);
        context.add(new Separator());
        Stream.of(
                        IWorkbenchCommandConstants.EDIT_CUT,
                        IWorkbenchCommandConstants.EDIT_COPY,
                        IWorkbenchCommandConstants.EDIT_PASTE,
                        DUPLICATE,
                        IWorkbenchCommandConstants.EDIT_DELETE)
                .map(item)
                .forEach(context::add);
        context.add(new Separator());
        Stream.of(MOVE_UP, MOVE_DOWN).map(item).forEach(context::add);
        viewer.getTree().setMenu(context.createContextMenu(viewer.getTree()));
        addDisposeListener(event -> context.dispose());
    }

    private MenuManager dynamicMenu(IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        addDisposeListener(event -> menu.dispose());
        return menu;
    }

    /** Opens the root's lists, and those of their items that have lists of their own. */
    private void expandLists() {
        for (Object row : content.getElements(document)) {
            viewer.setExpandedState(row, true);
            for (Object child : content.getChildren(row)) {
                EObject object = document.at((Place) child);
                if (object != null
                        && object.eContents().stream()
                                .anyMatch(c -> c.eContainmentFeature().isMany())) {
                    viewer.setExpandedState(child, true);
                }
            }
        }
    }

    private void picked() {
        if (!following) {
            List<Place> rows = Stream.of(viewer.getStructuredSelection().toArray())
                    .map(Place.class::cast)
                    .toList();
            document.flush();
            document.select(rows);
        }
    }

    private void follow(ModelDocument.Change change) {
        following = true;
        try {
            if (change != ModelDocument.Change.SELECTION) {
                boolean wasEmpty = viewer.getTree().getItemCount() == 0;
                viewer.refresh();
                if (wasEmpty) {
                    expandLists();
                }
            } else if (!viewer.getStructuredSelection().toList().equals(document.selection())) {
                viewer.setSelection(new StructuredSelection(document.selection()), true);
            }
        } finally {
            following = false;
        }
        tools.forEach((command, item) -> item.setEnabled(can(command)));
    }
}
