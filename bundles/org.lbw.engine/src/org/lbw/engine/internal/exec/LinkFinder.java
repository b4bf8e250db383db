package org.lbw.engine.internal.exec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.lbw.engine.Cell;
import org.lbw.engine.CrossingRule;
import org.lbw.engine.Face;
import org.lbw.engine.Grid;
import org.lbw.engine.Link;
import org.lbw.engine.LinkRule;
import org.lbw.engine.Offset;
import org.lbw.engine.Populations;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.lattice.Lattice;
import org.lbw.engine.internal.lattice.Memory;
import org.lbw.engine.internal.lattice.RegionMap;
import org.lbw.engine.internal.scheme.SchemeData;
import org.lbw.engine.internal.scheme.Symbols;
import org.lbw.kernel.Expr;

/** Finds the links along which populations do not simply arrive from an open neighbour, and the rule for each. */
final class LinkFinder {
    private final Lattice lattice;
    private final Grid grid;
    private final RegionMap regions;
    private final Populations populations;
    private final List<SchemeData.Boundary> boundaries;
    private final Set<Face> mirrors;
    private final Map<Integer, Integer> rankOfRegion = new HashMap<>();

    /** The rules by rank: the scheme's in their order, then bounce-back, periodic faces and sliding planes. */
    private final List<LinkRule> rules = new ArrayList<>();

    LinkFinder(Lattice lattice, Populations populations) {
        this.lattice = lattice;
        this.populations = populations;
        grid = lattice.grid();
        regions = lattice.regions();
        mirrors = lattice.scheme().mirrors().getOrDefault(populations, Set.of());
        boundaries = lattice.scheme().boundaries().stream()
                .filter(boundary -> boundary.populations().equals(populations))
                .toList();
        for (SchemeData.Boundary boundary : boundaries) {
            boundary.regions().forEach(region -> rankOfRegion.putIfAbsent(region, rules.size()));
            rules.add(boundary.rule());
        }
        rules.add(LinkRule.BOUNCE_BACK);
        rules.add(link ->
                Symbols.shift(populations.get(link.direction()), link.velocity().negated()));
        lattice.scheme().sliding().ifPresent(sliding -> rules.add(link -> acrossPlane(link, sliding)));
    }

    List<LinkGroup> find(Memory memory) {
        List<LinkGroup> groups = new ArrayList<>();
        for (int direction = 1; direction < populations.set().size(); direction++) {
            Link link = new Link(populations, direction);
            Map<Integer, LinkGroup.Collector> byRank = new TreeMap<>();
            for (int row = 0; row < lattice.computed().count(); row++) {
                findInRow(row, link.velocity(), byRank);
            }
            byRank.forEach((rank, links) -> groups.add(new LinkGroup(lattice, memory, link, rules.get(rank), links)));
        }
        return groups;
    }

    private void findInRow(int row, Offset c, Map<Integer, LinkGroup.Collector> byRank) {
        int nx = grid.nx();
        int y = lattice.computed().y(row);
        int z = lattice.computed().z(row);
        boolean inside = grid.contains(new Cell(0, y - c.y(), z - c.z()));
        short[] own = regions.row(y, z);
        short[] sources = inside ? regions.row(y - c.y(), z - c.z()) : own;
        boolean fromOpenRow = regions.isOpen(y - c.y(), z - c.z());
        int firstPlain = inside ? Math.max(0, c.x()) : nx;
        int endPlain = nx + Math.min(0, c.x());
        for (int x = 0; x < nx; x++) {
            boolean plain = x >= firstPlain && x < endPlain;
            if (plain && fromOpenRow) {
                x = endPlain - 1;
            } else if (own[x] == Regions.OPEN && !(plain && sources[x - c.x()] == Regions.OPEN)) {
                add(new Cell(x, y, z), c, byRank);
            }
        }
    }

    private void add(Cell cell, Offset c, Map<Integer, LinkGroup.Collector> byRank) {
        Cell source = cell.plus(c.negated());
        int region = solidBehindMirrors(source).orElseGet(() -> regionOf(source));
        boolean slides = lattice.scheme().sliding().isPresent() && (source.y() < 0 || source.y() >= grid.ny());
        int rank = rank(region);
        if (slides && Face.ofRegion(region).isEmpty()) {
            rank = boundaries.size() + 2;
            region = Regions.OPEN;
        }
        byRank.computeIfAbsent(rank, _ -> new LinkGroup.Collector())
                .add(lattice.layout().index(cell), region);
    }

    /** The region of the solid of which a cell beyond the faces is the mirror image, if it is one's. */
    private OptionalInt solidBehindMirrors(Cell cell) {
        Cell image = cell;
        for (Face face : mirrors) {
            int index = cell.get(face.axis());
            int size = grid.size(face.axis());
            if (face.isUpper() ? index >= size : index < 0) {
                image = image.plus(Offset.along(face.axis(), (face.isUpper() ? 2 * size : 0) - 1 - 2 * index));
            }
        }
        int region = image.equals(cell) ? Regions.OPEN : regions.at(image);
        return region >= Regions.DRAWN ? OptionalInt.of(region) : OptionalInt.empty();
    }

    /** The region of a cell; beyond several faces, that whose rule comes first. */
    private int regionOf(Cell cell) {
        int best = regions.at(cell);
        for (int axis = 1; axis < grid.dimensions(); axis++) {
            int face = Face.of(axis, cell.get(axis) > 0).region();
            if (regions.wrap(axis, cell.get(axis)) < 0 && rank(face) < rank(best)) {
                best = face;
            }
        }
        return best;
    }

    private int rank(int region) {
        return region == Regions.OPEN ? boundaries.size() + 1 : rankOfRegion.getOrDefault(region, boundaries.size());
    }

    /** Interpolates between the two cells of the other side that the displacement puts behind the link. */
    private Expr acrossPlane(Link link, SchemeData.Sliding sliding) {
        int side = -Integer.signum(link.velocity().y());
        CrossingRule crossing = sliding.crossings().getOrDefault(populations, (i, _) -> populations.get(i));
        Expr leaving = crossing.transformed(link.direction(), sliding.speed().times(side));
        Function<Offset, Expr> from = offset ->
                Expr.of(new Symbols.RegionRead(offset)).choose(link.outgoing(), Symbols.shift(leaving, offset));
        Expr near = from.apply(link.velocity().negated());
        Expr far = from.apply(link.velocity().negated().plus(Offset.along(0, -side)));
        Expr displacement = SchemeData.DISPLACEMENT.value();
        Expr fraction = displacement.minus(displacement.floor());
        return near.plus(far.minus(near).times(fraction)).plus(crossing.onArrival(link.direction(), fraction));
    }
}
