package org.lbw.engine.internal.exec;

import java.util.Arrays;
import java.util.List;
import org.lbw.engine.Global;
import org.lbw.engine.internal.lattice.Lattice;

/** The sums of a stage: scratch memory for the terms of each worker's row, and the sum of every row. */
final class Totals {
    private final Lattice lattice;
    private final int[] slots;
    private final long[] scratch;
    private final double[][] rows;
    private final long rowBytes;

    Totals(Lattice lattice, List<Global> globals, int workers) {
        this.lattice = lattice;
        slots = globals.stream().mapToInt(lattice::slot).toArray();
        rowBytes = (long) lattice.grid().nx() * lattice.precision().bytes();
        scratch = new long[workers];
        Arrays.setAll(scratch, _ -> lattice.memory().allocate(rowBytes * slots.length));
        rows = new double[slots.length][lattice.layout().rows()];
    }

    long scratch(int worker) {
        return scratch[worker];
    }

    /** Adds up the terms that the worker has just computed. */
    void add(int worker, int row) {
        for (int i = 0; i < slots.length; i++) {
            short[] regions = lattice.regions().row(row);
            rows[i][row] = Reduction.SUM.ofRow(
                    lattice.precision(), scratch[worker] + i * rowBytes, regions, 0, regions.length);
        }
    }

    void publish() {
        for (int i = 0; i < slots.length; i++) {
            lattice.globals()[slots[i]] = Reduction.SUM.ofRows(rows[i]);
        }
    }
}
