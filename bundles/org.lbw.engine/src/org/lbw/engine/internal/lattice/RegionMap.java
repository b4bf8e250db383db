package org.lbw.engine.internal.lattice;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Regions;
import org.lbw.engine.Solids;

/** The region of every cell. A row without solids takes no memory. */
public final class RegionMap {
    /** Kernels run on whole chunks of this many cells, solid ones included, to stay on aligned vectors. */
    private static final int CHUNK = 16;

    private final Grid grid;
    private final Solids solids;
    private final short[] openRow;
    private final short[][] rows;
    private final int[][] spans;
    private final Map<Cell, Integer> painted = new LinkedHashMap<>();
    private long solidCells;

    RegionMap(Layout layout, Solids solids) {
        this.grid = layout.grid();
        this.solids = solids;
        openRow = new short[grid.nx()];
        rows = new short[layout.rows()][];
        spans = new int[layout.rows()][];
        reset();
    }

    /** Goes back to the solids that the simulation started with. */
    public void reset() {
        painted.clear();
        solidCells = 0;
        int[] whole = {0, grid.nx()};
        short[] row = openRow.clone();
        for (int number = 0; number < rows.length; number++) {
            solids.mark(number % grid.ny(), number / grid.ny(), row);
            boolean open = Arrays.equals(row, openRow);
            rows[number] = open ? openRow : row;
            spans[number] = open ? whole : spansOf(row);
            if (!open) {
                for (short region : row) {
                    solidCells += region == Regions.OPEN ? 0 : 1;
                }
                row = openRow.clone();
            }
        }
    }

    /** Moves a cell to a region. */
    public void paint(Cell cell, int region) {
        int number = cell.y() + cell.z() * grid.ny();
        if (rows[number] == openRow) {
            rows[number] = openRow.clone();
        }
        short[] row = rows[number];
        solidCells += Integer.signum(region) - Integer.signum(row[cell.x()]);
        row[cell.x()] = (short) region;
        spans[number] = spansOf(row);
        painted.put(cell, region);
    }

    /** The cells that {@link #paint} has changed, with their regions. */
    public Map<Cell, Integer> painted() {
        return Collections.unmodifiableMap(painted);
    }

    public long openCells() {
        return grid.cells() - solidCells;
    }

    public boolean hasSolids() {
        return solidCells > 0;
    }

    /** Whether the row, by its number, is known to have open cells only. */
    public boolean isOpen(int row) {
        return rows[row] == openRow;
    }

    /** The regions of a row. Do not write to it. */
    public short[] row(int row) {
        return rows[row];
    }

    /** The ranges of x, as pairs of first and end, in which the row has work to do. Do not write to it. */
    public int[] spans(int row) {
        return spans[row];
    }

    /** The number of the row that these indices mean, across periodic faces too, or −1 beyond another face. */
    public int rowAt(int y, int z) {
        int wrappedY = wrap(1, y);
        int wrappedZ = wrap(2, z);
        return wrappedY < 0 || wrappedZ < 0 ? -1 : wrappedY + wrappedZ * grid.ny();
    }

    /** The region of any cell. Beyond several faces it is that of the first. */
    public int at(Cell cell) {
        for (int axis = 0; axis < 3; axis++) {
            if (wrap(axis, cell.get(axis)) < 0) {
                return Face.of(axis, cell.get(axis) > 0).region();
            }
        }
        return rows[rowAt(cell.y(), cell.z())][wrap(0, cell.x())];
    }

    /** The index within the grid that an index along an axis means, or −1 beyond a face that is not periodic. */
    public int wrap(int axis, int index) {
        int size = grid.size(axis);
        if (index >= 0 && index < size) {
            return index;
        }
        return grid.isPeriodic(axis) ? Math.floorMod(index, size) : -1;
    }

    /** The cell within the grid that a cell means. It must not lie beyond a face that is not periodic. */
    public Cell wrap(Cell cell) {
        return new Cell(wrap(0, cell.x()), wrap(1, cell.y()), wrap(2, cell.z()));
    }

    /** Where the wall cuts the link from an open cell. Only the bodies that the simulation started with are curved. */
    public double fraction(int region, Cell open, Offset towardsWall) {
        if (region <= Regions.DRAWN || painted.containsKey(open) || painted.containsKey(wrap(open.plus(towardsWall)))) {
            return 0.5;
        }
        return solids.fraction(region, open, towardsWall);
    }

    private static int[] spansOf(short[] row) {
        IntStream.Builder bounds = IntStream.builder();
        boolean inside = false;
        for (int first = 0; first < row.length; first += CHUNK) {
            boolean open = false;
            for (int x = first; x < Math.min(first + CHUNK, row.length) && !open; x++) {
                open = row[x] == Regions.OPEN;
            }
            if (open != inside) {
                bounds.add(first);
                inside = open;
            }
        }
        return (inside ? bounds.add(row.length) : bounds).build().toArray();
    }
}
