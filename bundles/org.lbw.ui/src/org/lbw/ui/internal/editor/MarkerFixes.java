package org.lbw.ui.internal.editor;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.lbw.ui.internal.document.AttributeEdits;
import org.lbw.ui.internal.document.Finding;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.look.Icons;

/** Offers an open editor's quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private record Resolution(ModelDocument document, Finding.Fix fix) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public String getDescription() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return Icons.image("fix");
        }

        @Override
        public void run(IMarker marker) {
            new AttributeEdits(document).apply(fix);
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .flatMap(window -> Stream.of(window.getPages()))
                        .map(page -> page.findEditor(new FileEditorInput((IFile) marker.getResource())))
                        .map(editor -> Adapters.adapt(editor, ModelDocument.class))
                        .filter(Objects::nonNull)
                        .flatMap(document -> Analyser.finding(marker, document.analysis()).stream()
                                .flatMap(finding -> finding.fixes().stream())
                                .map(fix -> new Resolution(document, fix)))
                        .toArray(IMarkerResolution[]::new));
    }
}
