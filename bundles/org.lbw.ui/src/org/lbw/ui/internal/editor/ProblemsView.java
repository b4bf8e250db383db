package org.lbw.ui.internal.editor;

import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The problems of the open files as a plain list; the platform's own view folds them into groups. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.lbw.ui.problems";

    public ProblemsView() {
        super(ID);
    }

    /** The description gets all the room that the file and the line leave. */
    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        if (getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            Tree tree = viewer.getTree();
            tree.addListener(SWT.Resize, _ -> {
                if (tree.getColumnCount() == 3) {
                    tree.getColumn(0).setWidth(Math.max(tree.getClientArea().width - 210, 200));
                    tree.getColumn(1).setWidth(135);
                    tree.getColumn(2).setWidth(70);
                }
            });
        }
    }
}
