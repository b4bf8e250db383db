package org.lbw.runs.internal.bodies;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lbw.engine.Cell;
import org.lbw.engine.Face;
import org.lbw.engine.Offset;
import org.lbw.engine.Regions;
import org.lbw.engine.internal.run.Solids;
import org.lbw.geometry.internal.cells.Cells;
import org.lbw.geometry.internal.cells.Connectivity;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Scene;
import org.lbw.geometry.internal.cells.Site;

/** The solid bodies of a case as cells, in the rows that this rank needs. It is immutable. */
public final class Voxelised implements Solids {
    private final Lattice lattice;
    private final Share share;
    private final Scene scene;
    private final Map<Integer, Cells> byRegion = new LinkedHashMap<>();

    Voxelised(Lattice lattice, Share share, Scene scene, List<Part> solids) {
        this.share = share;
        this.lattice = lattice;
        this.scene = scene;
        for (int i = 0; i < solids.size(); i++) {
            byRegion.put(Regions.body(solids.get(i).index()), scene.cellsOf(i));
        }
    }

    @Override
    public void mark(int y, int z, short[] regions) {
        byRegion.forEach((region, cells) ->
                cells.forEachRun(y, z, (from, to, _, _) -> Arrays.fill(regions, from, to, region.shortValue())));
    }

    @Override
    public double fraction(int region, Cell open, Offset towardsSolid) {
        Site offset = new Site(towardsSolid.x(), towardsSolid.y(), towardsSolid.z());
        return byRegion.containsKey(region) ? scene.fraction(new Site(open.x(), open.y(), open.z()), offset) : 0.5;
    }

    /** Collective: the number of cells of a body's region. */
    public long cellCount(int region) {
        Cells cells = byRegion.get(region);
        return cells == null ? 0 : share.count(cells);
    }

    /** Collective: whether open cells that share faces lead from one of some regions to one of the others. */
    public boolean joins(Set<Integer> fromRegions, Set<Integer> toRegions) {
        return Connectivity.joins(
                lattice, scene.solid(), beside(fromRegions), beside(toRegions), share.own(), share::pool);
    }

    private Cells beside(Set<Integer> regions) {
        Cells cells = new Cells(lattice.size());
        for (int region : regions) {
            Face.ofRegion(region)
                    .map(face -> Connectivity.atFace(lattice, face.axis(), face.isUpper()))
                    .or(() -> Optional.ofNullable(byRegion.get(region)).map(body -> Connectivity.atBody(lattice, body)))
                    .ifPresent(near -> near.forEachRun(cells::add));
        }
        return cells;
    }
}
