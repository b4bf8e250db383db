package org.lbw.physics.fluid.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lbw.engine.Offset;
import org.lbw.engine.VelocitySet;

/**
 * A moment of a basis that is orthogonal in the weighted product Σ w·a·b.
 *
 * @param values the polynomial at each direction
 * @param norm Σ w·value²
 */
record Mode(Kind kind, boolean even, List<Double> values, double norm) {
    enum Kind {
        CONSERVED,
        BULK,
        SHEAR,
        GHOST
    }

    private static final double ROUND_OFF = 1e-12;

    /** Gram-Schmidt on 1, c, c², and then the monomials by rising degree, less those that add nothing new. */
    static List<Mode> basis(VelocitySet set) {
        List<Mode> basis = new ArrayList<>();
        for (int degree = 0; basis.size() < set.size(); degree++) {
            if (degree == 2) {
                add(basis, set, Kind.BULK, true, Offset::squared);
            }
            Kind kind = degree < 2 ? Kind.CONSERVED : degree == 2 ? Kind.SHEAR : Kind.GHOST;
            for (int code = 0; code < 27; code++) {
                Offset power = new Offset(code % 3, code / 3 % 3, code / 9);
                if (power.x() + power.y() + power.z() == degree) {
                    add(basis, set, kind, degree % 2 == 0, c -> monomial(c, power));
                }
            }
        }
        return basis;
    }

    private static double monomial(Offset c, Offset power) {
        return Math.powExact(c.x(), power.x()) * Math.powExact(c.y(), power.y()) * Math.powExact(c.z(), power.z());
    }

    private static void add(
            List<Mode> basis, VelocitySet set, Kind kind, boolean even, ToDoubleFunction<Offset> polynomial) {
        double[] values = set.velocities().stream().mapToDouble(polynomial).toArray();
        for (Mode earlier : basis) {
            double overlap = product(set, values, earlier.values::get) / earlier.norm;
            Arrays.setAll(values, i -> values[i] - overlap * earlier.values.get(i));
        }
        Arrays.setAll(values, i -> Math.abs(values[i]) < ROUND_OFF ? 0 : values[i]);
        double norm = product(set, values, i -> values[i]);
        if (norm > 0) {
            basis.add(new Mode(kind, even, Arrays.stream(values).boxed().toList(), norm));
        }
    }

    private static double product(VelocitySet set, double[] a, IntToDoubleFunction b) {
        return IntStream.range(0, set.size())
                .mapToDouble(i -> set.weight(i) * a[i] * b.applyAsDouble(i))
                .sum();
    }
}
