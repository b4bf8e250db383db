package org.lbw.physics.liquidgas.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Maxwell's construction, and the flat interface between its two densities. For the free energy p₀·f(n) + κ|∇n|²/2,
 * the surface tension is {@code tension}·√(κp₀) and the width is {@code width}·√(κ/p₀).
 */
record Coexistence(double liquid, double gas, double tension, double width) {
    private static final int INTERVALS = 400;
    private static final double LOG_OF_THINNEST = -200;

    /** @param t T/Tc, from 0.1 to 0.9999 */
    static Coexistence of(EquationOfState state, double t) {
        double nearPole = state.pole() * (1 - 1e-4);
        double densestGas = root(n -> state.stiffness(n, t), 1e-6, 1);
        double thinnestLiquid = root(n -> state.stiffness(n, t), 1, nearPole);
        DoubleUnaryOperator liquidAt = mu -> root(n -> state.potential(n, t) - mu, thinnestLiquid, nearPole);
        DoubleUnaryOperator gasAt = mu ->
                Math.exp(root(log -> state.potential(Math.exp(log), t) - mu, LOG_OF_THINNEST, Math.log(densestGas)));
        double mu = root(
                trial -> state.pressure(liquidAt.applyAsDouble(trial), t)
                        - state.pressure(gasAt.applyAsDouble(trial), t),
                state.potential(thinnestLiquid, t) + 1e-13,
                state.potential(densestGas, t) - 1e-13);
        double liquid = liquidAt.applyAsDouble(mu);
        double gas = gasAt.applyAsDouble(mu);
        double pressure = state.pressure(gas, t);

        // Across the interface the slope of n is the root of twice the excess grand potential, over √(κ/p₀).
        double[] slopes = IntStream.range(0, INTERVALS)
                .mapToDouble(i -> gas + (liquid - gas) * (i + 0.5) / INTERVALS)
                .map(n -> n * (state.potential(n, t) - mu) - state.pressure(n, t) + pressure)
                .map(excess -> Math.sqrt(2 * Math.max(excess, 0)))
                .toArray();
        return new Coexistence(
                liquid,
                gas,
                Arrays.stream(slopes).average().orElseThrow() * (liquid - gas),
                (liquid - gas) / Arrays.stream(slopes).max().orElseThrow());
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(1000, function, from, to);
    }
}
