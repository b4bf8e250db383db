package org.lbw.ui.live.internal.picture;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.CellBox;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.runs.internal.pictures.Samples;
import org.lbw.runs.internal.run.Snapshot;
import org.lbw.ui.live.internal.source.Contents;
import org.lbw.ui.live.internal.source.RunSource;
import org.lbw.ui.live.internal.source.Wording;

/**
 * The line or plane of a domain that is in view: all of one of 1 or 2 dimensions, or a layer of one of 3.
 *
 * @param across the direction that is not in view
 * @param layer the index of the cells along it
 */
public record Plane(Contents contents, int across, int layer) {
    public static Plane middle(Contents contents, int across) {
        return new Plane(contents, across, contents.grid().size(across) / 2);
    }

    /** The layer that shows most of a run: through its part, or its pipe. */
    public static Plane telling(RunSource source, int across) {
        return source.outlines()
                .filter(_ -> source.contents().grid().dimensions() == 3)
                .map(outlines -> new Plane(source.contents(), across, outlines.layer(across)))
                .orElseGet(() -> middle(source.contents(), across));
    }

    public int dimensions() {
        return contents.grid().dimensions();
    }

    /** The whole domain along the directions in view: to the right, and then upwards. */
    public List<Axis> axes() {
        return IntStream.range(0, dimensions())
                .filter(direction -> direction != across)
                .mapToObj(contents::axis)
                .toList();
    }

    /** The point of the domain at a place of the plane. */
    public List<Double> point(Point2D place) {
        List<Double> point = new ArrayList<>(List.of(place.getX(), place.getY()));
        point.add(across, depth());
        return List.copyOf(point.subList(0, dimensions()));
    }

    /** The place of the plane that a point of the domain is in front of or behind. A line has no second coordinate. */
    public Point2D place(List<Double> point) {
        List<Axis> axes = axes();
        return new Point2D.Double(
                point.get(axes.get(0).direction()),
                axes.size() > 1 ? point.get(axes.get(1).direction()) : Double.NaN);
    }

    /** Whether a point is in this layer or the next. */
    public boolean isNear(List<Double> point) {
        return dimensions() < 3
                || Math.abs(point.get(across) - depth())
                        <= 1.01 * contents.scales().dx();
    }

    /** Such as "z = 0.5 m"; empty unless the domain has 3 dimensions. */
    public String label() {
        return dimensions() < 3
                ? ""
                : contents.axis(across).name() + " = " + Wording.quantity(depth(), contents.lengthUnit());
    }

    /** The cells that a mapping shows and some around them; all of the plane without one. */
    CellBox box(Optional<Mapping> shown) {
        int[] from = new int[3];
        int[] to = {1, 1, 1};
        from[across] = layer;
        to[across] = layer + 1;
        List<Axis> axes = axes();
        for (int i = 0; i < axes.size(); i++) {
            Axis axis = axes.get(i);
            to[axis.direction()] = axis.count();
            if (shown.isPresent()) {
                ValueRange range = (i == 0 ? shown.get().u() : shown.get().v()).padded(0.25);
                from[axis.direction()] = Math.max(axis.index(range.min()) - 1, 0);
                to[axis.direction()] = Math.min(axis.index(range.max()) + 2, axis.count());
            }
        }
        return new CellBox(new Cell(from[0], from[1], from[2]), new Cell(to[0], to[1], to[2]));
    }

    /** A snapshot of a part of this plane, as a field on it. */
    Field field(Snapshot snapshot) {
        return Samples.field(snapshot, axes());
    }

    private double depth() {
        return contents.axis(across).centre(layer);
    }
}
