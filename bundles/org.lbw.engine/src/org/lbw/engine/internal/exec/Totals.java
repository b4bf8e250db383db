package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.List;
import org.lbw.engine.Global;
import org.lbw.engine.internal.lattice.Lattice;

/** The sums of a stage: scratch memory for the terms of each worker's row, and what each worker has added up. */
final class Totals {
    private final Lattice lattice;
    private final int[] slots;
    private final long[] scratch;
    private final ExactSum[][] sums;
    private final long rowBytes;

    Totals(Lattice lattice, List<Global> globals, int workers) {
        this.lattice = lattice;
        slots = globals.stream().mapToInt(lattice::slot).toArray();
        rowBytes = (long) lattice.grid().nx() * lattice.precision().bytes();
        scratch = new long[workers];
        Arrays.setAll(scratch, _ -> lattice.memory().allocate(rowBytes * slots.length));
        sums = new ExactSum[workers][];
        Arrays.setAll(sums, _ -> ExactSum.array(slots.length));
    }

    long scratch(int worker) {
        return scratch[worker];
    }

    /** Adds up the terms that the worker has just computed, unless the row is another rank's. */
    void add(int worker, int y, int z) {
        for (int i = 0; i < slots.length && lattice.partition().own().contains(y, z); i++) {
            short[] regions = lattice.regions().row(y, z);
            sums[worker][i].add(Reduction.SUM.ofRow(
                    lattice.precision(), scratch[worker] + i * rowBytes, regions, 0, regions.length));
        }
    }

    /** Collective. */
    void publish() {
        if (slots.length > 0) {
            double[] totals = ExactSum.drain(lattice.ranks(), sums);
            for (int i = 0; i < slots.length; i++) {
                lattice.globals()[slots[i]] = totals[i];
            }
        }
    }
}
