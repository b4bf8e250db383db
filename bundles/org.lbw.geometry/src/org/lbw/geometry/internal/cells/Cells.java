package org.lbw.geometry.internal.cells;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Spans;

/** A set of cells: a bit for each, in rows along x, of which the empty ones take no memory. */
public final class Cells {
    /** Receives the cells (x, y, z) with x from {@code from} up to, and without, {@code to}. */
    @FunctionalInterface
    public interface RunConsumer {
        void accept(int from, int to, int y, int z);
    }

    private static final BitSet NO_CELLS = new BitSet(0);

    private final Site size;
    private final Map<Long, BitSet> rows = new ConcurrentHashMap<>();

    /** An empty set in a lattice of this size. */
    public Cells(Site size) {
        this.size = size;
    }

    /** The cells whose centres are in a shape. */
    public static Cells centresIn(Shape shape, Lattice lattice) {
        Cells cells = new Cells(lattice.size());
        lattice.rows(shape.bounds(), 0).forEach(row -> {
            Spans spans = lattice.alongRow(shape, row, 0);
            for (int i = 0; i < spans.count(); i++) {
                cells.add((int) Math.ceil(spans.start(i)), (int) Math.ceil(spans.end(i)), row.y(), row.z());
            }
        });
        return cells;
    }

    public Site size() {
        return size;
    }

    /** Whether the set holds a cell of the lattice. */
    public boolean contains(int x, int y, int z) {
        return row(y, z).get(x);
    }

    boolean contains(Site cell) {
        return contains(cell.x(), cell.y(), cell.z());
    }

    public long count() {
        return rows.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    /** The cells in some rows. */
    public long count(Window window) {
        return rows.entrySet().stream()
                .filter(row -> window.contains((int) (row.getKey() % size.y()), (int) (row.getKey() / size.y())))
                .mapToLong(row -> row.getValue().cardinality())
                .sum();
    }

    /** Visits the runs of cells, row by row. */
    public void forEachRun(RunConsumer consumer) {
        rows.keySet().stream()
                .sorted()
                .forEach(key -> forEachRun((int) (key % size.y()), (int) (key / size.y()), consumer));
    }

    /** Visits the runs of cells in one row. */
    public void forEachRun(int y, int z, RunConsumer consumer) {
        BitSet row = row(y, z);
        for (int from = row.nextSetBit(0); from >= 0; ) {
            int to = row.nextClearBit(from);
            consumer.accept(from, to, y, z);
            from = row.nextSetBit(to);
        }
    }

    /** Adds a run. Different rows may be changed from different threads. */
    public void add(int from, int to, int y, int z) {
        if (from < to) {
            rows.computeIfAbsent(key(y, z), _ -> new BitSet()).set(from, to);
        }
    }

    void add(Site cell) {
        add(cell.x(), cell.x() + 1, cell.y(), cell.z());
    }

    public void removeAll(Cells other) {
        rows.forEach((key, row) -> row.andNot(other.rows.getOrDefault(key, NO_CELLS)));
    }

    /** A row, to be read only. */
    BitSet row(int y, int z) {
        return rows.getOrDefault(key(y, z), NO_CELLS);
    }

    private long key(int y, int z) {
        return (long) z * size.y() + y;
    }
}
