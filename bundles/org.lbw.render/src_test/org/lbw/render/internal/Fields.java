package org.lbw.render.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;

/** Fields from formulas, on cells of size 1 from the origin. Where the first component is NaN, there is a solid. */
public final class Fields {
    /** A value at a cell's centre. */
    public interface Formula {
        double at(double x, double y, double z);
    }

    private Fields() {}

    public static Field of(Field.Kind kind, List<Integer> sizes, Formula... formulas) {
        List<Axis> axes = IntStream.range(0, sizes.size())
                .mapToObj(a -> new Axis(a, "m", 0, 1, sizes.get(a)))
                .toList();
        int count = sizes.stream().reduce(1, (a, b) -> a * b);
        int nx = sizes.get(0);
        int ny = sizes.size() > 1 ? sizes.get(1) : 1;
        double[][] components = new double[formulas.length][count];
        short[] regions = new short[count];
        for (int i = 0; i < count; i++) {
            for (int c = 0; c < formulas.length; c++) {
                components[c][i] = formulas[c].at(i % nx + 0.5, i / nx % ny + 0.5, i / nx / ny + 0.5);
            }
            regions[i] = (short) (Double.isNaN(components[0][i]) ? 8 : 0);
        }
        return new Field("f", "Pa", kind, axes, components, regions);
    }

    /** Rigid rotation, anticlockwise at one radian in unit time, about the middle of 100 by 100 cells. */
    public static Field rotation() {
        return of(Field.Kind.VECTOR, List.of(100, 100), (x, y, z) -> 50 - y, (x, y, z) -> x - 50);
    }
}
