package org.lbw.physics.quantum.internal;

import org.lbw.kernel.Expr;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.physics.quantum.Absorbing;
import org.lbw.physics.quantum.Method;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.PhysicsPlugin;

/** One particle under the Schrödinger equation, iħ ∂Ψ/∂t = −(ħ²/2m)∇²Ψ + VΨ. */
public final class QuantumPhysics implements PhysicsPlugin<Quantum> {
    @Override
    public void describe(Quantum quantum, PhysicsContext context) {
        Method method = quantum.getMethod();
        if (method == Method.MADELUNG && context.dimensions() == 3) {
            context.report(Problem.error(
                            quantum,
                            Literals.QUANTUM__METHOD,
                            "the Madelung fluid is for one and two dimensions.",
                            "Use the unitary method.")
                    .withFix(QuickFix.set(quantum, Literals.QUANTUM__METHOD, "unitary")));
            method = Method.UNITARY;
        }
        Start start = Start.of(quantum, context);
        Particle particle = new Particle(quantum, context, limit(method, context.dimensions(), start));
        Absorber absorber = new Absorber(quantum, particle);
        Wave wave = switch (method) {
            case UNITARY -> UnitaryScheme.describe(particle, start, absorber);
            case RELAXATION -> RelaxationScheme.describe(particle, start, absorber);
            case IMAGINARY_TIME -> ImaginaryTimeScheme.describe(particle, start);
            case MADELUNG -> MadelungScheme.describe(particle, start, absorber);
        };
        switch (method) {
            case UNITARY, RELAXATION -> particle.checkPotential();
            case IMAGINARY_TIME -> warnOfAbsorbers(quantum, context);
            case MADELUNG -> Nodes.refuse(quantum, context, start);
        }
        context.divergedWhere(
                wave.conserved().above(2),
                "one cell holds more than the whole probability",
                "The potential may not be finite everywhere. Soften its poles, as in 1/sqrt(x^2 + dx^2).");
        new WaveOutputs(particle, wave, absorber).declare(transmitted(quantum, context));
        watch(quantum, method, start, new WaveChecks(quantum, particle, wave, absorber));
    }

    private static void watch(Quantum quantum, Method method, Start start, WaveChecks checks) {
        if (start.isResolved()) {
            checks.watchWavelength();
        }
        if (method == Method.IMAGINARY_TIME) {
            checks.watchGroundState();
            return;
        }
        checks.watchNorm();
        if (method == Method.MADELUNG) {
            checks.watchDamping();
        }
        quantum.getConditions().stream()
                .filter(Absorbing.class::isInstance)
                .map(Absorbing.class::cast)
                .forEach(checks::watchReflection);
    }

    private static double limit(Method method, int dimensions, Start start) {
        return switch (method) {
            case UNITARY -> UnitaryScheme.limit(dimensions);
            case RELAXATION -> RelaxationScheme.limit(dimensions);
            case IMAGINARY_TIME -> ImaginaryTimeScheme.LIMIT;
            case MADELUNG -> MadelungScheme.limit(dimensions, start.waveNumber());
        };
    }

    private static Expr transmitted(Quantum quantum, PhysicsContext context) {
        return quantum.eIsSet(Literals.QUANTUM__TRANSMITTED)
                ? context.scalar(quantum, Literals.QUANTUM__TRANSMITTED)
                : context.scheme().position().x().above(context.grid().nx() / 2.0);
    }

    private static void warnOfAbsorbers(Quantum quantum, PhysicsContext context) {
        quantum.getConditions().stream()
                .filter(Absorbing.class::isInstance)
                .forEach(edge -> context.report(Problem.warning(
                                edge,
                                null,
                                "nothing travels in imaginary time, so this edge acts as a hard wall.",
                                "Remove the condition.")
                        .ofKind("unused")));
    }
}
