package org.lbw.ui.internal.preview;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lbw.model.Body;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.runs.Scales;
import org.lbw.runs.internal.run.Snapshot;

/**
 * The bodies of a 3D case as triangles, in cells along these axes.
 *
 * @param meshes those of solids by their regions, and those of zones by their negated numbers
 */
record Surfaces(List<Axis> axes, Map<Integer, Mesh> meshes) {
    private static final long CELLS = 1_000_000;

    /** Each mesh costs a pass over all cells, so any further solids share the last. */
    private static final int MOST_SOLIDS = 24;

    static Surfaces of(Parameters parameters, List<Body> zones) {
        Sketch sketch = Sketch.of(parameters, CELLS);
        Snapshot solids = sketch.solids();
        Scales scales = sketch.scales();
        List<Axis> axes = IntStream.range(0, 3)
                .mapToObj(axis -> new Axis(axis, "", scales.toCase(axis, 0), scales.dx(), solids.size(axis)))
                .toList();
        Map<Integer, Mesh> meshes = new TreeMap<>();
        Field cells = new Field("", "", Field.Kind.SCALAR, axes, solids.components(), solids.regions());
        int[] present = IntStream.range(0, solids.regions().length)
                .map(i -> solids.regions()[i])
                .filter(region -> region != 0)
                .distinct()
                .sorted()
                .limit(MOST_SOLIDS)
                .toArray();
        for (int region : present) {
            boolean isLast = region == present[present.length - 1];
            meshes.put(region, Mesh.solids(cells, other -> other == region || isLast && other > region));
        }
        short[] numbers = sketch.zones(zones);
        IntStream.rangeClosed(1, zones.size())
                .forEach(zone -> meshes.put(
                        -zone,
                        Mesh.solids(
                                new Field("", "", Field.Kind.SCALAR, axes, solids.components(), numbers),
                                other -> other == zone)));
        return new Surfaces(axes, meshes);
    }

    /** A point of the case, from its place in cells. */
    List<Double> point(IntToDoubleFunction cells) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> axes.get(axis).start()
                        + cells.applyAsDouble(axis) * axes.get(axis).spacing())
                .toList();
    }

    /** The point at these fractions of the domain's sides. */
    List<Double> at(double... fractions) {
        return point(axis -> fractions[axis] * axes.get(axis).count());
    }
}
