package org.lbw.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.document.Analysis;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Outline;
import org.lbw.ui.internal.document.Place;

/** Analyses a document in the background after each change, and lists the findings in the Problems view. */
final class Analyser extends Job {
    static final String MARKER = "org.lbw.ui.problem";
    static final String PATH = "path";
    static final String FEATURE = "feature";

    private record Request(String text, Path path, IFile file) {}

    private final ModelDocument document;
    private final Display display;
    private volatile @Nullable Request request;
    private @Nullable IFile marked;

    Analyser(ModelDocument document, Display display) {
        super("Checking " + document.file().getFileName());
        this.document = document;
        this.display = display;
        setSystem(true);
        setPriority(SHORT);
    }

    /** Asks for an analysis of the present text. */
    void request(IFile file) {
        request = new Request(document.text(), document.file(), file);
        schedule(30);
    }

    /** Takes the markers away. */
    void close() {
        request = null;
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Request wanted = request;
        Analysis analysis = wanted == null ? Analysis.of("", List.of()) : analyse(wanted);
        if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing()) {
            return Status.OK_STATUS;
        }

        try {
            ResourcesPlugin.getWorkspace()
                    .run(
                            unused -> mark(wanted == null ? null : wanted.file(), analysis),
                            null,
                            IWorkspace.AVOID_UPDATE,
                            null);
            return Status.OK_STATUS;
        } catch (CoreException e) {
            // The file may be deleted at any moment, and then it needs no markers.
            return e.getStatus().getCode() == IResourceStatus.RESOURCE_NOT_FOUND ? Status.OK_STATUS : e.getStatus();
        } finally {
            // Last, so that whoever hears of an analysis finds its markers in place.
            display.asyncExec(() -> {
                if (request != null) {
                    document.accept(analysis);
                }
            });
        }
    }

    private Analysis analyse(Request wanted) {
        try {
            return document.dialect().analyse(wanted.text(), wanted.path());
        } catch (RuntimeException e) {
            // A faulty plugin must not leave the editor showing an old verdict.
            ILog.of(Analyser.class).error("Checking " + wanted.path() + " failed.", e);
            String message = "The check itself failed (" + e + "). The workspace's .metadata/.log has the details.";
            return Analysis.of(wanted.text(), List.of(new Finding(true, message, Place.ROOT, 0, List.of())));
        }
    }

    private void mark(@Nullable IFile file, Analysis analysis) throws CoreException {
        if (marked != null && marked.isAccessible()) {
            marked.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        }
        marked = file;
        if (file == null || !file.isAccessible()) {
            return;
        }
        file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
        Outline outline = new Outline(analysis.text());
        for (Finding finding : analysis.findings()) {
            file.createMarker(
                    MARKER,
                    Map.of(
                            IMarker.MESSAGE,
                            shortened(finding.message()),
                            IMarker.SEVERITY,
                            finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER,
                            outline.line(finding),
                            PATH,
                            finding.place().path(),
                            FEATURE,
                            finding.place().feature()));
        }
    }

    /** The finding that a marker stands for, if it still stands. */
    static Optional<Finding> finding(IMarker marker, Analysis analysis) {
        Place place = new Place(marker.getAttribute(PATH, ""), marker.getAttribute(FEATURE, ""));
        return analysis.findings().stream()
                .filter(finding -> finding.place().equals(place))
                .filter(finding -> shortened(finding.message()).equals(marker.getAttribute(IMarker.MESSAGE, "")))
                .findFirst();
    }

    /** Markers refuse very long values. */
    private static String shortened(String message) {
        return message.substring(0, Math.min(message.length(), 2000));
    }
}
