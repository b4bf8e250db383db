package org.lbw.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.lbw.ui.internal.workspace.Projects;

/** Watches for files that are renamed or moved in the workbench, so that the {@link References} to them follow. */
public final class Moves implements IStartup {
    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(Moves::changed, IResourceChangeEvent.POST_CHANGE);
    }

    private static void changed(IResourceChangeEvent event) {
        Map<Path, Path> moves = new HashMap<>();
        collect(event.getDelta(), moves);
        if (!moves.isEmpty() && PlatformUI.isWorkbenchRunning()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            // Twice, so that the editors of moved files have followed them first.
            display.asyncExec(() -> display.asyncExec(() -> References.followMoves(moves)));
        }
    }

    private static void collect(IResourceDelta delta, Map<Path, Path> moves) {
        IPath from = delta.getMovedFromPath();
        IPath to = delta.getResource().getLocation();
        if (from != null && to != null && !delta.getResource().isLinked(IResource.CHECK_ANCESTORS)) {
            IPath project = ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getProject(from.segment(0))
                    .getLocation();
            // A project that has been renamed no longer knows its folder.
            Path folder = project == null ? Projects.workspaceFolder().resolve(from.segment(0)) : project.toPath();
            if (project != null || to.toPath().startsWith(Projects.workspaceFolder())) {
                moves.put(folder.resolve(from.removeFirstSegments(1).toOSString()), to.toPath());
            }
        }
        Stream.of(delta.getAffectedChildren()).forEach(child -> collect(child, moves));
    }
}
