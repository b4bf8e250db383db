package org.lbw.render.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Scene;

/** The solids of a domain, meshed. It takes a moment to make, and holds for as long as the walls stay. */
final class Scenery {
    /** The samples from which all true shapes together are meshed. */
    private static final double SAMPLES = 1_500_000;
    /** The share of the domain's diagonal to which a small part is enlarged, and the most that it is. */
    private static final double LEAST_SHARE = 0.21;

    private static final double MOST_MAGNIFICATION = 2.5;

    /**
     * A solid.
     *
     * @param caps close it where it meets the faces of the domain
     */
    record Solid(Enclosure enclosure, Lump lump, Relief relief, Mesh wetted, List<Mesh> caps) {}

    private final List<Axis> domain;
    private final List<Solid> solids = new ArrayList<>();

    /** Only the field's regions are read. */
    Scenery(Field cells, Form form, List<Axis> domain) {
        this.domain = domain;
        Block block = Block.of(cells, domain);
        BitSet solid = new BitSet();
        IntStream.range(0, block.count()).filter(cells::isSolid).forEach(solid::set);
        boolean isPorous = Enclosure.isPorous(block, solid);
        List<Lump> lumps = isPorous ? List.of(Lump.of(block, solid)) : Lump.split(block, solid);
        for (Lump lump : lumps) {
            Relief relief = Relief.of(lump, solid, form, SAMPLES / lumps.size(), domain);
            Enclosure enclosure = isPorous ? Enclosure.POROUS : Enclosure.of(lump, solid);
            solids.add(new Solid(enclosure, lump, relief, relief.mesh(domain), caps(lump, relief)));
        }
    }

    boolean has(Enclosure enclosure) {
        return solids.stream().anyMatch(solid -> solid.enclosure() == enclosure);
    }

    /** Makes the colours of a mesh's vertices clear where those are near a part, which they would hide. */
    void clearNearParts(Mesh mesh, int[] colours) {
        for (Solid solid : solids) {
            if (solid.enclosure() == Enclosure.PART && !solid.wetted().isEmpty()) {
                new Clearing(solid).apply(mesh, colours);
            }
        }
    }

    List<Solid> solids() {
        return solids;
    }

    boolean isOpen(double[] point) {
        for (Solid solid : solids) {
            if (solid.relief().contains(point)) {
                return false;
            }
        }
        return true;
    }

    /** The face that a cut lays bare in a solid. */
    Mesh section(Solid solid, Scene.Cut cut) {
        return section(solid.relief(), cut);
    }

    /** The lowest and the highest corner of a box round the parts, if there are any. */
    Optional<double[][]> bounds() {
        List<Lump> parts = solids.stream()
                .filter(solid -> solid.enclosure() == Enclosure.PART)
                .map(Solid::lump)
                .toList();
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        double[][] corners = new double[2][3];
        Arrays.setAll(
                corners[0],
                axis -> parts.stream()
                        .mapToDouble(part -> part.end(axis, false))
                        .min()
                        .orElseThrow());
        Arrays.setAll(
                corners[1],
                axis -> parts.stream()
                        .mapToDouble(part -> part.end(axis, true))
                        .max()
                        .orElseThrow());
        return Optional.of(corners);
    }

    Optional<Scene.Focus> focus() {
        return bounds().map(box -> {
            double[] centre = new double[3];
            double own = 0;
            double whole = 0;
            for (int axis = 0; axis < 3; axis++) {
                centre[axis] = (box[0][axis] + box[1][axis]) / 2;
                own = Math.hypot(own, box[1][axis] - box[0][axis]);
                whole = Math.hypot(whole, domain.get(axis).count());
            }
            boolean isAlone = solids.stream().allMatch(solid -> solid.enclosure() == Enclosure.PART);
            return new Scene.Focus(centre, isAlone ? Math.clamp(LEAST_SHARE * whole / own, 1, MOST_MAGNIFICATION) : 1);
        });
    }

    private List<Mesh> caps(Lump lump, Relief relief) {
        return IntStream.range(0, 6)
                .filter(face -> lump.touches(face / 2, face % 2 == 1))
                .mapToObj(face -> section(
                        relief,
                        new Scene.Cut(face / 2, face % 2 * domain.get(face / 2).count())))
                .toList();
    }

    private Mesh section(Relief relief, Scene.Cut cut) {
        double area = (double) domain.get((cut.axis() + 1) % 3).count()
                * domain.get((cut.axis() + 2) % 3).count();
        return Section.of(cut, domain, Math.max(relief.block().step(), Math.sqrt(area) / 300), relief::contains);
    }
}
