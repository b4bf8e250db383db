package org.lbw.engine.internal.lattice;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lbw.engine.Cell;
import org.lbw.engine.CellBox;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Offset;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.ranks.Part;
import org.lbw.engine.internal.ranks.Ranks;
import org.lbw.engine.internal.ranks.Rows;
import org.lbw.engine.internal.run.Solids;

/** The region of every cell that this rank holds. A row without solids takes no memory. */
public final class RegionMap {
    /** Kernels run on whole chunks of this many cells, solid ones included, to stay on whole vectors. */
    private static final int CHUNK = 16;

    private final Grid grid;
    private final Part own;
    private final Rows held;
    private final Solids solids;
    private final short[] openRow;
    private final short[][] rows;
    private final int[][] spans;
    private final Map<Cell, Integer> painted = new LinkedHashMap<>();
    private long solidCells;

    RegionMap(Part own, Rows held, Grid grid, Solids solids) {
        this.own = own;
        this.held = held;
        this.grid = grid;
        this.solids = solids;
        openRow = new short[grid.nx()];
        rows = new short[held.count()][];
        spans = new int[held.count()][];
        reset();
    }

    /** Goes back to the solids that the simulation started with. */
    public void reset() {
        painted.clear();
        solidCells = 0;
        int[] whole = {0, grid.nx()};
        short[] row = openRow.clone();
        for (int number = 0; number < rows.length; number++) {
            solids.mark(held.y(number), held.z(number), row);
            boolean open = Arrays.equals(row, openRow);
            rows[number] = open ? openRow : row;
            spans[number] = open ? whole : spansOf(row);
            if (!open) {
                solidCells += own.contains(held.y(number), held.z(number)) ? solidsIn(row) : 0;
                row = openRow.clone();
            }
        }
    }

    private static int solidsIn(short[] row) {
        int count = 0;
        for (short region : row) {
            count += region == Regions.OPEN ? 0 : 1;
        }
        return count;
    }

    /** Moves a cell to a region. */
    public void paint(Cell cell, int region) {
        painted.put(cell, region);
        if (!held.contains(cell.y(), cell.z())) {
            return;
        }
        int number = held.number(cell.y(), cell.z());
        short[] original = openRow.clone();
        solids.mark(cell.y(), cell.z(), original);
        if (original[cell.x()] == region) {
            // Its links are cut by the true surface again.
            painted.remove(cell);
        }
        if (rows[number] == openRow) {
            rows[number] = openRow.clone();
        }
        short[] row = rows[number];
        if (own.contains(cell.y(), cell.z())) {
            solidCells += Integer.signum(region) - Integer.signum(row[cell.x()]);
        }
        row[cell.x()] = (short) region;
        spans[number] = spansOf(row);
    }

    /** The cells that {@link #paint} has changed, with their regions. */
    public Map<Cell, Integer> painted() {
        return Collections.unmodifiableMap(painted);
    }

    /** Among this rank's own cells. */
    public long openCells() {
        return own.rows() * grid.nx() - solidCells;
    }

    /** Among this rank's own cells. */
    public boolean hasSolids() {
        return solidCells > 0;
    }

    /** Collective: the smallest box that holds the solid cells of all ranks. */
    public Optional<CellBox> solidBox(Ranks ranks) {
        // The lower ends are negated, so that one maximum finds all six.
        long[] ends = new long[6];
        Arrays.fill(ends, Integer.MIN_VALUE);
        for (int number = 0; number < rows.length; number++) {
            short[] row = rows[number];
            int y = held.y(number);
            int z = held.z(number);
            int first = row == openRow || !own.contains(y, z) ? -1 : Arrays.mismatch(row, openRow);
            if (first >= 0) {
                int last = row.length - 1;
                while (row[last] == Regions.OPEN) {
                    last--;
                }
                long[] found = {-first, -y, -z, last + 1, y + 1, z + 1};
                Arrays.setAll(ends, i -> Math.max(ends[i], found[i]));
            }
        }
        ranks.max(ends);
        return ends[3] < 0
                ? Optional.empty()
                : Optional.of(new CellBox(
                        new Cell((int) -ends[0], (int) -ends[1], (int) -ends[2]),
                        new Cell((int) ends[3], (int) ends[4], (int) ends[5])));
    }

    /** Whether a row, which may lie across a periodic face, is known to have open cells only. */
    public boolean isOpen(int y, int z) {
        int wrappedY = wrap(1, y);
        int wrappedZ = wrap(2, z);
        return wrappedY >= 0 && wrappedZ >= 0 && row(wrappedY, wrappedZ) == openRow;
    }

    /** The regions of a row. Do not write to it. */
    public short[] row(int y, int z) {
        return rows[held.number(y, z)];
    }

    /** The ranges of x, as pairs of first and end, in which the row has work to do. Do not write to it. */
    public int[] spans(int y, int z) {
        return spans[held.number(y, z)];
    }

    /** The region of any cell. Beyond several faces it is that of the first. */
    public int at(Cell cell) {
        for (int axis = 0; axis < 3; axis++) {
            if (wrap(axis, cell.get(axis)) < 0) {
                return Face.of(axis, cell.get(axis) > 0).region();
            }
        }
        return row(wrap(1, cell.y()), wrap(2, cell.z()))[wrap(0, cell.x())];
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
        return isCurved(region, open, towardsWall) ? solids.fraction(region, open, towardsWall) : 0.5;
    }

    /** A component of the wall's normal there; 0 unless it is curved. */
    public double normal(int region, Cell open, Offset towardsWall, int axis) {
        return isCurved(region, open, towardsWall) ? solids.normal(region, open, towardsWall)[axis] : 0;
    }

    /** The cells along an axis from a periodic image of a body, beside an open cell, to the body itself. */
    public double image(int region, Cell open, int axis) {
        return region > Regions.DRAWN ? solids.image(region, open, axis) : 0;
    }

    private boolean isCurved(int region, Cell open, Offset towardsWall) {
        return region > Regions.DRAWN
                && !painted.containsKey(open)
                && !painted.containsKey(wrap(open.plus(towardsWall)));
    }

    /** Covers the open cells with as few chunks as possible, and joins those that touch. */
    private static int[] spansOf(short[] row) {
        int[] bounds = new int[2 * Math.ceilDiv(row.length, CHUNK)];
        int count = 0;
        for (int x = 0; x < row.length; x++) {
            if (row[x] == Regions.OPEN) {
                int first = Math.max(0, Math.min(x, row.length - CHUNK));
                if (count == 0 || first > bounds[count - 1]) {
                    bounds[count] = first;
                    count += 2;
                }
                bounds[count - 1] = Math.min(first + CHUNK, row.length);
                x = bounds[count - 1] - 1;
            }
        }
        return Arrays.copyOf(bounds, count);
    }
}
