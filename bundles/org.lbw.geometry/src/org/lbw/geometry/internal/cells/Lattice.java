package org.lbw.geometry.internal.cells;

import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.internal.shapes.Bounds;
import org.lbw.geometry.internal.shapes.Line;
import org.lbw.geometry.internal.shapes.Point;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.Shapes;
import org.lbw.geometry.internal.shapes.Spans;

/**
 * Cubic cells placed in the space of the shapes. Along an axis that a 1D or 2D lattice lacks there is one cell, with
 * its centre at 0.
 *
 * @param origin the low corner of the first cell
 * @param periodic the axes along which the lattice repeats
 * @param window cells outside it count as outside the lattice
 */
public record Lattice(int dimensions, Site size, Point origin, double cellSize, Set<Integer> periodic, Window window) {
    /**
     * Cell centres are moved by this much of a cell, which is more than rounding and less than matters. A centre on a
     * face then counts as inside on the low side of a body and as outside on the high side, in any units.
     */
    private static final Point NUDGE = new Point(1.0e-10, 1.3e-10, 1.7e-10);

    public Lattice {
        periodic = Set.copyOf(periodic);
        for (int axis = dimensions; axis < 3; axis++) {
            origin = origin.with(axis, -cellSize / 2);
        }
    }

    public Lattice(int dimensions, Site size, Point origin, double cellSize, Set<Integer> periodic) {
        this(dimensions, size, origin, cellSize, periodic, Window.ALL);
    }

    public Lattice through(Window rows) {
        return new Lattice(dimensions, size, origin, cellSize, periodic, rows);
    }

    public Bounds bounds() {
        return new Bounds(origin, origin.plus(size.times(cellSize)));
    }

    public Point centre(Site cell) {
        return origin.plus(cell.times(1).plus(Point.all(0.5)).plus(NUDGE).times(cellSize));
    }

    /** The shape with its images through the periodic faces. */
    public Shape wrap(Shape shape) {
        Shape wrapped = shape;
        for (int axis = 0; axis < dimensions; axis++) {
            if (periodic.contains(axis)) {
                wrapped = Shapes.wrapped(
                        wrapped, axis, origin.get(axis), bounds().max().get(axis));
            }
        }
        return wrapped;
    }

    boolean contains(Site cell) {
        return (cell.x() | cell.y() | cell.z()) >= 0
                && cell.x() < size.x()
                && cell.y() < size.y()
                && cell.z() < size.z()
                && window.contains(cell.y(), cell.z());
    }

    /** The cell at an offset, through periodic faces. Beyond any other face it is outside the lattice. */
    Site neighbour(Site cell, Site offset) {
        Site next = cell.plus(offset);
        if (!contains(next)) {
            for (int axis : periodic) {
                next = next.with(axis, Math.floorMod(next.get(axis), size.get(axis)));
            }
        }
        return next;
    }

    /** Where a shape lies on a link, from 0 at the cell to 1 at its neighbour, and on to {@code reach}. */
    Spans alongLink(Shape shape, Site cell, Site offset, double reach) {
        return alongLink(shape, cell, offset, neighbour(cell, offset), offset, reach);
    }

    /** The same for a link that the faces which are not periodic reflect. */
    Spans alongReflectedLink(Shape shape, Site cell, Site offset, double reach) {
        Site end = neighbour(cell, offset);
        Site last = offset;
        for (int axis = 0; axis < dimensions; axis++) {
            if (end.get(axis) < 0 || end.get(axis) >= size.get(axis)) {
                end = end.with(axis, cell.get(axis));
                last = last.with(axis, -offset.get(axis));
            }
        }
        return alongLink(shape, cell, offset, end, last, reach);
    }

    /** A face lies half-way, and the rest of the link comes to its end along the offset {@code last}. */
    private Spans alongLink(Shape shape, Site cell, Site offset, Site end, Site last, double reach) {
        Site before = end.minus(last);
        if (before.equals(cell)) {
            return along(shape, cell, offset, 0, reach);
        }
        return along(shape, cell, offset, 0, 0.5 + Spans.SLIVER)
                .union(along(shape, before, last, 0.5 - Spans.SLIVER, reach));
    }

    /** The same cells, moved by so many cells. */
    Lattice moved(Point cells) {
        return new Lattice(dimensions, size, origin.plus(cells.times(cellSize)), cellSize, periodic, window);
    }

    /** Where a shape lies on the row of cells that starts at a cell; the parameter counts cells. */
    Spans alongRow(Shape shape, Site first, int axis) {
        return along(shape, first, Site.unit(axis), -0.5, size.get(axis) - 0.5);
    }

    private Spans along(Shape shape, Site cell, Site offset, double from, double to) {
        return shape.along(new Line(centre(cell), offset.times(cellSize), from, to))
                .between(from, to);
    }

    /** The first cells of the rows along an axis that can meet the bounds, as a parallel stream. */
    Stream<Site> rows(Bounds bounds, int axis) {
        if (bounds.overlap(bounds()).isEmpty()) {
            return Stream.empty();
        }
        int u = axis == 0 ? 1 : 0;
        int v = axis == 2 ? 1 : 2;
        int firstU = index(bounds.min(), u);
        int firstV = index(bounds.min(), v);
        int countU = index(bounds.max(), u) - firstU + 1;
        int countV = index(bounds.max(), v) - firstV + 1;
        return IntStream.range(0, Math.multiplyExact(countU, countV))
                .parallel()
                .mapToObj(i -> new Site(0, 0, 0).with(u, firstU + i % countU).with(v, firstV + i / countU))
                .filter(first -> window.meets(first, axis));
    }

    private int index(Point point, int axis) {
        return (int) Math.clamp((point.get(axis) - origin.get(axis)) / cellSize, 0, size.get(axis) - 1);
    }
}
