package org.lbw.engine.internal.remote;

import java.util.Optional;
import org.lbw.engine.Scheme;
import org.lbw.engine.internal.exec.LatticeSimulation;
import org.lbw.engine.internal.exec.Tuning;
import org.lbw.engine.internal.ranks.Partition;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.engine.internal.run.Simulation;
import org.lbw.engine.internal.run.SimulationOptions;
import org.lbw.engine.internal.run.Solids;
import org.lbw.engine.internal.scheme.SchemeData;

/** Starts a simulation on a lattice that ranks share. */
public final class SharedSimulations {
    private SharedSimulations() {}

    /**
     * Collective. The leader gets the simulation at once. The others work for it, and get nothing when it is closed.
     *
     * @param solids need to be right only in the rows that this rank holds
     */
    public static Optional<Simulation> start(
            Scheme scheme, Solids solids, SimulationOptions options, Partition partition) {
        Ranks ranks = partition.ranks();
        try {
            Simulation part = LatticeSimulation.start((SchemeData) scheme, solids, options, Tuning.DEFAULT, partition);
            if (ranks.isLeader()) {
                return Optional.of(ranks.size() == 1 ? part : new Leader(part, scheme, ranks));
            }
            Follower.serve(part, scheme, ranks);
            return Optional.empty();
        } catch (RuntimeException | Error failure) {
            ranks.abandon();
            throw failure;
        }
    }
}
