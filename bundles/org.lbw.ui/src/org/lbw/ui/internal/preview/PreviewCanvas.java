package org.lbw.ui.internal.preview;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.plan.FieldInfo;
import org.lbw.ui.internal.cases.CaseDialect;
import org.lbw.ui.internal.document.Findings;
import org.lbw.ui.internal.document.Labels;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.Place;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** Shows a case's geometry and initial state as it is edited. Its selection is the document's, both ways. */
public final class PreviewCanvas extends Canvas {
    private static final int MARGIN = 24;
    private static final List<String> PLANES = List.of("yz", "xz", "xy");

    private record Request(String text, Path file) {}

    private final ModelDocument document;
    private final Job job;
    private volatile Request request;
    private @Nullable Section section;
    private String shownText = "";
    private String excuse = "";
    private int normal = 2;

    public PreviewCanvas(Composite parent, ModelDocument document) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.document = document;
        Tone.style(this, "paper");
        Display display = getDisplay();
        request = new Request(document.text(), document.file());
        job = Job.createSystem("Drawing the preview", (ICoreRunnable) monitor -> compute(request, display));
        job.schedule();
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> click(new Point(event.x, event.y)));
        addListener(SWT.MouseMove, event -> hover(new Point(event.x, event.y)));
        Runnable stop = document.listen(change -> {
            if (change == ModelDocument.Change.CONTENT) {
                request = new Request(document.text(), document.file());
                job.schedule(150);
            }
            redraw();
        });
        addDisposeListener(event -> {
            stop.run();
            job.cancel();
        });
    }

    /** Whether the picture is of the document's present text. */
    public boolean isCurrent() {
        return shownText.equals(document.text());
    }

    /** Where a point of the case is drawn. */
    public Optional<Point> locate(double... point) {
        return Optional.ofNullable(section).map(shown -> shown.project(Arrays.copyOf(point, 3), frame(shown)));
    }

    private void compute(Request wanted, Display display) {
        Optional<Scene> scene;
        String why = "The preview follows once the errors are mended.";
        try {
            scene = Scene.of(CaseDialect.parse(wanted.text(), wanted.file()));
        } catch (InputException e) {
            scene = Optional.empty();
            why = Findings.of(e.problems()).getFirst().message();
        }
        Optional<Scene> made = scene;
        String reason = why;
        if (!display.isDisposed()) {
            display.asyncExec(() -> show(made, wanted.text(), reason));
        }
    }

    private void show(Optional<Scene> scene, String text, String reason) {
        if (isDisposed()) {
            return;
        }
        excuse = scene.isPresent() ? "" : reason;
        scene.ifPresent(made -> {
            normal = made.state().grid().dimensions() == 3 ? normal : 2;
            section = new Section(made, normal);
            shownText = text;
        });
        redraw();
    }

    private Rectangle frame(Section shown) {
        Rectangle area = getClientArea();
        int roomX = Math.max(8, area.width - 2 * MARGIN);
        int roomY = Math.max(8, area.height - 3 * MARGIN);
        double scale = Math.min((double) roomX / shown.width, (double) roomY / shown.height);
        int width = shown.isCurve() ? roomX : Math.max(8, (int) (shown.width * scale));
        int height = shown.isCurve() ? roomY : Math.max(8, (int) (shown.height * scale));
        return new Rectangle((area.width - width) / 2, MARGIN + (roomY - height) / 2, width, height);
    }

    private boolean isSelected(Place place) {
        return document.selection().stream()
                .filter(selected -> !selected.equals(Place.ROOT))
                .anyMatch(selected -> place.contains(selected) || selected.contains(place));
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        if (section != null) {
            new SectionPainter(this, gc, section, frame(section), this::isSelected).paint();
            paintPlanes(gc);
        }
        if (!excuse.isEmpty()) {
            gc.setBackground(getBackground());
            gc.setAlpha(170);
            gc.fillRectangle(area);
            gc.setAlpha(255);
        }
        gc.setFont(Look.font(SWT.NORMAL, -1));
        gc.setForeground(Look.shade(this, 0.7));
        String caption =
                Look.fitted(gc, excuse.isEmpty() && section != null ? caption(section) : excuse, area.width - 12);
        Point size = gc.stringExtent(caption);
        gc.drawString(caption, (area.width - size.x) / 2, area.height - size.y - 5, true);
    }

    private static String caption(Section shown) {
        FieldInfo field = shown.scene.state().field();
        String range = shown.isUniform()
                ? Look.number(Math.abs(shown.high) < 1e-12 ? 0 : shown.high)
                : Look.number(shown.low) + " to " + Look.number(shown.high);
        String unit = shown.scene.state().scales().isSi() && !field.unit().equals("1") ? " " + field.unit() : "";
        return shown.scene.extent() + "  ·  initial " + field.name() + " " + range + unit;
    }

    /** The switches for the three cuts of a 3D case. */
    private Stream<Integer> planes() {
        return section != null && section.scene.state().grid().dimensions() == 3 ? Stream.of(2, 1, 0) : Stream.empty();
    }

    private static Rectangle switchOf(int plane) {
        return new Rectangle(4 + (2 - plane) * 26, 3, 24, 19);
    }

    private void paintPlanes(GC gc) {
        planes().forEach(plane -> {
            Rectangle box = switchOf(plane);
            gc.setBackground(plane == normal ? Look.accent(this) : Look.shade(this, 0.1));
            gc.setForeground(plane == normal ? getBackground() : getForeground());
            gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
            Point size = gc.stringExtent(PLANES.get(plane));
            gc.drawString(PLANES.get(plane), box.x + (box.width - size.x) / 2, box.y + (box.height - size.y) / 2, true);
        });
    }

    private Optional<Place> pick(Point point) {
        return Optional.ofNullable(section)
                .flatMap(shown -> shown.pick(point, frame(shown)))
                .filter(place -> document.at(place) != null);
    }

    private void click(Point point) {
        Optional<Integer> plane =
                planes().filter(one -> switchOf(one).contains(point)).findFirst();
        if (plane.isPresent() && section != null) {
            normal = plane.get();
            section = new Section(section.scene, normal);
            redraw();
        } else {
            document.flush();
            pick(point).ifPresent(place -> document.select(List.of(place)));
        }
    }

    private void hover(Point point) {
        String tip = pick(point).map(document::at).map(Labels::title).orElse(null);
        if (!Objects.equals(tip, getToolTipText())) {
            setToolTipText(tip);
        }
    }
}
