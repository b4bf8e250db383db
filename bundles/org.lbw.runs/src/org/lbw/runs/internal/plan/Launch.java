package org.lbw.runs.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lbw.engine.Grid;
import org.lbw.engine.Regions;
import org.lbw.engine.Scheme;
import org.lbw.engine.Simulation;
import org.lbw.engine.SimulationOptions;
import org.lbw.engine.Solids;
import org.lbw.model.CasePackage;
import org.lbw.model.Probe;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.runs.internal.bodies.Voxelised;

/** The costly steps from a plan to a simulation, and the checks that only they allow. */
final class Launch {
    private record Geometry(Voxelised solids, List<Problem> problems) {}

    private final Description description;
    private final Setup setup;
    private final Scheme scheme;
    private final Measures measures;
    private @Nullable Geometry geometry;

    Launch(Description description, Scheme scheme, Measures measures) {
        this.description = description;
        this.setup = description.setup();
        this.scheme = scheme;
        this.measures = measures;
    }

    List<Problem> checkGeometry() {
        return geometry().problems();
    }

    Simulation start() {
        MemoryCheck.of(setup, scheme, AvailableMemory.bytes()).ifPresent(problem -> {
            throw new InputException(problem);
        });
        InputException.throwIfErrors(checkGeometry());
        Simulation simulation = allocate(setup.options().threads(), SimulationOptions.Backend.AUTOMATIC);
        try {
            InputException.throwIfErrors(description.declared().startChecks.stream()
                    .flatMap(check -> check.apply(simulation).stream())
                    .toList());
            return simulation;
        } catch (RuntimeException failure) {
            simulation.close();
            throw failure;
        }
    }

    Simulation allocate(int threads, SimulationOptions.Backend backend) {
        try {
            return Simulation.start(
                    scheme,
                    geometry().solids(),
                    new SimulationOptions(
                            setup.precision(), threads, setup.root().getSeed(), backend));
        } catch (OutOfMemoryError refused) {
            throw new InputException(MemoryCheck.tooLarge(setup, scheme, AvailableMemory.bytes()));
        }
    }

    private synchronized Geometry geometry() {
        if (geometry == null) {
            Problems problems = new Problems();
            Voxelised solids = setup.bodies().voxelise(problems);
            if (!problems.hasErrors()) {
                description.declared().passages.stream()
                        .filter(passage -> !solids.joins(passage.from(), passage.to()))
                        .forEach(passage -> problems.accept(passage.otherwise()));
                setup.root().getMeasures().stream()
                        .filter(measure -> measure instanceof Probe probe && isBuried(probe, solids))
                        .forEach(probe -> problems.accept(Problem.warning(
                                probe,
                                CasePackage.Literals.PROBE__AT,
                                Settings.describe(probe) + " lies inside a solid, where it has no value.",
                                "Move it into the open, or onto the surface.")));
            }
            geometry = new Geometry(solids, problems.list());
        }
        return geometry;
    }

    /** Whether the probe's cell and all that touch it are solid. */
    private boolean isBuried(Probe probe, Solids solids) {
        double[] point = measures.point(probe, CasePackage.Literals.PROBE__AT);
        Grid grid = setup.grid();
        return around(point[2], grid.nz())
                .allMatch(z -> around(point[1], grid.ny()).allMatch(y -> {
                    short[] row = new short[grid.nx()];
                    solids.mark(y, z, row);
                    return around(point[0], grid.nx()).allMatch(x -> row[x] != Regions.OPEN);
                }));
    }

    private static IntStream around(double coordinate, int size) {
        return IntStream.rangeClosed((int) coordinate - 1, (int) coordinate + 1)
                .filter(index -> index >= 0 && index < size);
    }
}
