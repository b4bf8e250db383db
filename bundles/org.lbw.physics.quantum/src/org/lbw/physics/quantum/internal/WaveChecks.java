package org.lbw.physics.quantum.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.lbw.engine.Face;
import org.lbw.engine.Measurements;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Precision;
import org.lbw.model.problem.Problem;
import org.lbw.physics.quantum.Absorbing;
import org.lbw.physics.quantum.Method;
import org.lbw.physics.quantum.Quantum;
import org.lbw.physics.quantum.QuantumPackage.Literals;
import org.lbw.runs.Evidence;
import org.lbw.runs.Monitor;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Points;
import org.lbw.runs.Range;

/** What must hold for a wave function to be trusted. All values are in lattice units. */
final class WaveChecks {
    private static final double FEWEST_CELLS_PER_WAVE = 10;
    private static final double MOST_NORM_DRIFT = 0.01;
    private static final double MOST_SCATTERED = 0.05;
    private static final double MOST_ENERGY_DRIFT = 0.05;
    private static final double MOST_REFLECTED = 0.03;

    /** A part of the probability that is too small to judge a run by. */
    private static final double FAINT = 0.05;

    /** What an absorbing layer reflects, by the wave number times its width: from the stationary equation. */
    private static final Points REFLECTION = new Points(
            new double[] {0, 0.5, 1, 2, 3, 4, 5, 6}, new double[] {1, 0.74, 0.55, 0.29, 0.144, 0.063, 0.023, 0.006});

    private enum Sum {
        PROBABILITY,
        CONSERVED,
        ABSORBED,
        POTENTIAL_ENERGY,
        SQUARED_POTENTIAL,
        /** Of 2 − 2·cos k, along x; the other axes follow. */
        CURVATURE
    }

    private final Quantum settings;
    private final Particle particle;
    private final PhysicsContext context;
    private final Absorber absorber;
    private final List<Expr> terms;
    private final Monitor energy;
    private final Monitor kinetic;

    WaveChecks(Quantum settings, Particle particle, Wave wave, Absorber absorber) {
        this.settings = settings;
        this.particle = particle;
        this.absorber = absorber;
        context = particle.context();
        terms = new ArrayList<>(List.of(
                wave.probability(),
                wave.conserved(),
                absorber.lost(),
                particle.potential().times(wave.probability()),
                particle.potential().squared()));
        for (int axis = 0; axis < context.dimensions(); axis++) {
            terms.add(
                    wave.psi().dot(wave.psi().curvature(context.scheme(), axis)).negated());
        }
        kinetic = context.monitor("kinetic energy", this::kinetic);
        energy = context.monitor(
                "energy",
                lattice -> kinetic(lattice) + sum(lattice, Sum.POTENTIAL_ENERGY) / sum(lattice, Sum.PROBABILITY));
    }

    /** Waves shorten where the potential speeds them up, and a narrow packet holds short ones from the start. */
    void watchWavelength() {
        Monitor curvature = context.monitor(
                "curvature",
                lattice -> sum(lattice, Sum.PROBABILITY) < FAINT
                        ? 0
                        : IntStream.range(0, context.dimensions())
                                .mapToDouble(axis -> curvature(lattice, axis))
                                .max()
                                .orElseThrow());
        context.watch(run -> {
            // In imaginary time the start is forgotten.
            double most = settings.getMethod() == Method.IMAGINARY_TIME
                    ? run.latest(curvature)
                    : run.whole(curvature).max();
            double k = Math.acos(1 - Math.min(most, 4) / 2);
            double cells = 2 * Math.PI / k;
            return cells < FEWEST_CELLS_PER_WAVE
                    ? warning(
                            settings,
                            "resolution",
                            text(
                                    "the wave came to have %.2g cells per wavelength on average, so its speeds and energies are %.0f%% too low or more.",
                                    cells, 100 * (1 - Math.sin(k) / k)),
                            text(
                                    "Use a cellSize of %.2g or less.",
                                    context.scales().dx() * cells / 20))
                    : Optional.empty();
        });
    }

    void watchNorm() {
        Monitor drift =
                context.monitor("norm", lattice -> sum(lattice, Sum.CONSERVED) + sum(lattice, Sum.ABSORBED) - 1);
        Monitor scattered =
                context.monitor("scattered", lattice -> sum(lattice, Sum.CONSERVED) - sum(lattice, Sum.PROBABILITY));
        context.watch(run -> context.precision() == Precision.FLOAT && Math.abs(run.latest(drift)) > MOST_NORM_DRIFT
                ? warning(
                        settings,
                        "precision",
                        text("rounding has changed the total probability by %.1f%%.", 100 * run.latest(drift)),
                        "Use double precision.")
                : Optional.empty());
        context.watch(run -> run.whole(scattered).magnitude() > MOST_SCATTERED
                ? warning(
                        settings,
                        "resolution",
                        text(
                                "up to %.0f%% of the probability was scattered, by a sharp edge of the start, a wall or the potential, into modes of the lattice that are no part of the wave function.",
                                100 * run.whole(scattered).magnitude()),
                        "Use smaller cells or smoother edges"
                                + (settings.getMethod() == Method.RELAXATION ? ", or the unitary method." : "."))
                : Optional.empty());
    }

    /** The Madelung fluid has a little viscosity. */
    void watchDamping() {
        Monitor potential = potential();
        context.watch(run -> {
            double lost = (run.first(energy) - run.latest(energy))
                    / run.whole(kinetic).max();
            return isSteady(run, potential) && !absorber.isPresent() && lost > MOST_ENERGY_DRIFT
                    ? warning(
                            settings,
                            "energy-balance",
                            text(
                                    "the viscosity of the Madelung fluid has taken %.0f%% of the kinetic energy, so the motion is damped by as much.",
                                    100 * lost),
                            "Use the unitary method.")
                    : Optional.empty();
        });
    }

    void watchGroundState() {
        Monitor potential = potential();
        context.watch(run -> {
            Range late = run.during(energy, 0.7, 1);
            double fall = (late.max() - late.min()) / run.latest(kinetic);
            return run.hasEnded()
                            && isSteady(run, potential)
                            && fall > MOST_ENERGY_DRIFT
                            && run.latest(kinetic) > 0.01 * run.first(kinetic)
                    ? warning(
                            settings,
                            "convergence",
                            text(
                                    "the energy was still falling, by %.0f%% of the kinetic energy in the last 30%% of the run, so this is not yet the ground state.",
                                    100 * fall),
                            "Run at least three times as long.")
                    : Optional.empty();
        });
    }

    /** A layer reflects the waves that are longer than it is thick. */
    void watchReflection(Absorbing edge) {
        double width = context.number(edge, Literals.ABSORBING__WIDTH)
                / context.scales().dx();
        for (int region : context.regions(edge)) {
            Face.ofRegion(region).ifPresent(face -> {
                Expr along = context.scheme().position().get(face.axis());
                Expr inLayer = absorber.lost()
                        .times(
                                face.isUpper()
                                        ? along.above(context.grid().size(face.axis()) - width)
                                        : along.below(width));
                Monitor taken = context.monitor(
                        "absorbed at " + face + " by "
                                + settings.getConditions().indexOf(edge),
                        lattice -> lattice.sum(inLayer));
                double potential =
                        context.range(particle.potential(), Set.of(region)).min();
                context.watch(run -> {
                    double k = Math.sqrt((run.first(energy) - potential) / particle.dispersion());
                    double reflected = REFLECTION.at(k * width);
                    return run.latest(taken) > FAINT && reflected > MOST_REFLECTED
                            ? warning(
                                    edge,
                                    "reflection",
                                    text(
                                            "the layer at %s is %.2g wavelengths thick, so it sends back about %.0f%% of what reaches it.",
                                            face.name().toLowerCase(Locale.ROOT),
                                            k * width / (2 * Math.PI),
                                            100 * reflected),
                                    text(
                                            "Make its width %.3g or more.",
                                            2 * Math.PI / k * context.scales().dx()))
                            : Optional.empty();
                });
            });
        }
    }

    private Monitor potential() {
        return context.monitor("potential", lattice -> sum(lattice, Sum.SQUARED_POTENTIAL));
    }

    private static boolean isSteady(Evidence run, Monitor potential) {
        return run.whole(potential).min() == run.whole(potential).max();
    }

    private double kinetic(Measurements lattice) {
        return particle.dispersion()
                * IntStream.range(0, context.dimensions())
                        .mapToDouble(axis -> curvature(lattice, axis))
                        .sum();
    }

    private double curvature(Measurements lattice, int axis) {
        return lattice.sum(terms)[Sum.CURVATURE.ordinal() + axis] / sum(lattice, Sum.PROBABILITY);
    }

    private double sum(Measurements lattice, Sum which) {
        return lattice.sum(terms)[which.ordinal()];
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static Optional<Problem> warning(EObject owner, String kind, String cause, String remedy) {
        return Optional.of(Problem.warning(owner, null, cause, remedy).ofKind(kind));
    }
}
