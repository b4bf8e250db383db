package org.lbw.physics.quantum.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Range;

/** Refuses a starting state with nodes, which the Madelung fluid cannot follow. */
final class Nodes {
    /** The amplitude, relative to the peak, below which a node is lost in the vacuum anyway. */
    private static final double FAINT = 1e-4;

    private Nodes() {}

    /** A change of sign shows in samples of the formula. Other nodes are looked for once the lattice exists. */
    static void refuse(Quantum settings, PhysicsContext context, Start start) {
        Range range = context.range(start.formula());
        double faint = FAINT * range.magnitude();
        if (range.min() < -faint && range.max() > faint) {
            context.report(problem(settings, "where its amplitude changes sign"));
        }
        Expr modulus = start.formula().abs();
        context.checkStart(lattice -> lattice.firstWhere(isNode(context.scheme(), start, FAINT * lattice.max(modulus)))
                .map(cell -> problem(settings, "near " + place(context, cell))));
    }

    /** Whether the phase jumps on the way to a neighbour, or the modulus has a sharp dip. */
    private static Expr isNode(SchemeBuilder scheme, Start start, double faint) {
        Complex psi = Complex.polar(start.formula(), start.phase());
        Expr modulus = start.formula().abs();
        Expr found = Expr.ZERO;
        for (int axis = 0; axis < scheme.grid().dimensions(); axis++) {
            Offset up = Offset.along(axis, 1);
            Expr above = scheme.shift(modulus, up);
            Expr below = scheme.shift(modulus, up.negated());
            Expr jump = psi.dot(psi.map(part -> scheme.shift(part, up))).below(-faint * faint);
            Expr dip = modulus.atMost(above.min(below).times(1 + 1e-5))
                    .times(above.plus(below).above(modulus.times(3).plus(faint)))
                    .times(above.min(below).above(0));
            found = found.plus(jump.plus(dip).times(scheme.isOpen(up)).times(scheme.isOpen(up.negated())));
        }
        return found;
    }

    private static String place(PhysicsContext context, Cell cell) {
        return IntStream.range(0, context.dimensions())
                .mapToObj(axis -> String.format(
                        Locale.ROOT,
                        "%c = %.4g",
                        "xyz".charAt(axis),
                        context.scales().toCase(axis, cell.get(axis) + 0.5)))
                .collect(Collectors.joining(", "));
    }

    private static Problem problem(Quantum settings, String where) {
        return Problem.error(
                        settings,
                        Literals.QUANTUM__INITIAL_AMPLITUDE,
                        "the starting state has a node " + where
                                + ". The Madelung fluid cannot follow it: its quantum potential divides by the amplitude, and a density does not hold the jump of the phase.",
                        "Use the unitary method, or a state that does not pass through 0.")
                .withFix(QuickFix.set(settings, Literals.QUANTUM__METHOD, "unitary"));
    }
}
