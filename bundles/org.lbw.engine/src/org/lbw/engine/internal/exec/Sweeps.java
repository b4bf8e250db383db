package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.ranks.Ranks;

/** Gathers passes into sweeps over the lattice, giving each the least lag that what it reads and writes allows. */
final class Sweeps {
    private static final int MAX_PASSES = 96;

    private final Lattice lattice;
    private final Team team;
    private final Tuning tuning;
    private final Pass.Bound[] passes = new Pass.Bound[MAX_PASSES];
    private final int[] lags = new int[MAX_PASSES];

    /** For each field and set of populations, the lag at which this sweep's writers, and all its users, are done. */
    private final Map<Object, Integer> written = new HashMap<>();

    private final Map<Object, Integer> used = new HashMap<>();
    private Tiling tiling;
    private int count;
    /** The most by which a pass reads farther than it lags. */
    private int overreach;

    Sweeps(Lattice lattice, Team team, Tuning tuning) {
        this.lattice = lattice;
        this.team = team;
        this.tuning = tuning;
        tiling = new Tiling(lattice, team.size(), tuning);
    }

    void regionsChanged() {
        tiling = new Tiling(lattice, team.size(), tuning);
    }

    /** Runs the pass, at the latest in {@link #flush}. */
    void add(Pass pass) {
        int lag = leastLag(pass);
        if (lag > tiling.maxLag() || count == MAX_PASSES) {
            flush();
            lag = 0;
        }
        for (Map.Entry<Object, Pass.Access> entry : pass.accesses().entrySet()) {
            used.merge(entry.getKey(), lag + entry.getValue().trail(), Math::max);
            if (entry.getValue().writes()) {
                written.merge(entry.getKey(), lag + entry.getValue().trail(), Math::max);
            }
        }
        for (Pass.Access access : pass.accesses().values()) {
            overreach = Math.max(overreach, access.lead() - lag);
        }
        passes[count] = pass.bind();
        lags[count++] = lag;
        if (pass.isBarrier()) {
            flush();
        }
    }

    private int leastLag(Pass pass) {
        int lag = count == 0 ? 0 : lags[count - 1];
        for (Map.Entry<Object, Pass.Access> entry : pass.accesses().entrySet()) {
            Integer done = (entry.getValue().writes() ? used : written).get(entry.getKey());
            if (done != null) {
                lag = Math.max(lag, done + entry.getValue().lead());
            }
        }
        return lag;
    }

    void flush() {
        if (count == 0) {
            return;
        }
        Pass.Bound[] sweep = Arrays.copyOf(passes, count);
        // A rank computes one halo beyond its rows, since those cells write into its memory, and they read one farther.
        int depth = lags[count - 1] + 2 * lattice.partition().halo() + overreach;
        Ranks.Transfer borders = lattice.borders().request(used.keySet(), depth);
        written.keySet().forEach(lattice.borders()::written);
        count = 0;
        overreach = 0;
        written.clear();
        used.clear();
        tiling.run(team, sweep, Arrays.copyOf(lags, sweep.length), borders, depth);
        for (Pass.Bound pass : sweep) {
            pass.finish();
        }
    }
}
