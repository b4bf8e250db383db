package org.lbw.geometry.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.Voxels;
import org.lbw.geometry.internal.cells.Cells;
import org.lbw.geometry.internal.cells.Connectivity;
import org.lbw.geometry.internal.cells.Lattice;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.shapes.Point;

/**
 * A scan, cropped and parted into solid and pore, and what can be asked of it. The size, spacing and values are known
 * even where the parting failed, so that the user can be shown what there is to choose from.
 *
 * @param wholeSize the voxels in the file, before the crop
 * @param values those inside the crop
 * @param rule in words, which values are solid
 * @param fault why the voxels must not be used, as a message for the user
 */
public record Segmentation(
        Path file,
        Voxels voxels,
        Site wholeSize,
        Optional<Spacing> spacing,
        boolean isPicture,
        ValueShares values,
        String rule,
        long solidVoxels,
        Optional<String> fault,
        List<String> warnings) {
    /** More than any disk holds, and few enough to count in a long. */
    private static final double MOST_VOXELS = 1e15;

    /** Reads the values twice: the rule follows from those of the whole file, so that a crop does not change it. */
    public static Segmentation of(Scan scan, ScanOptions options) throws IOException {
        Path file = scan.file();
        Site whole = scan.layout().size();
        if ((double) whole.x() * whole.y() * whole.z() > MOST_VOXELS) {
            throw Inputs.fault(file, "the header claims %s voxels. Copy or save the file again.", Layout.text(whole));
        }
        Site size = options.crop().sizeIn(file, whole);
        Inputs.requireVoxels(file, size.x(), size.y(), size.z());
        Tally all = new Tally(0, 1);
        scan.source().read((values, count) -> all.add(values, 0, count));
        List<String> warnings = new ArrayList<>(scan.warnings());
        Optional<SolidRule> rule = SolidRule.of(scan, all, options, warnings::add);

        Voxels voxels = new Voxels(size.x(), size.y(), size.z());
        Tally kept = new Tally(all.min(), all.max());
        Painter painter =
                new Painter(scan, options.crop(), rule.map(SolidRule::test).orElse(_ -> false), voxels, kept);
        scan.source().read(painter);
        ValueShares values = kept.shares();
        Optional<String> fault = rule.isEmpty()
                ? Optional.of("nothing says which of the values " + values.text() + " are solid. " + SolidRule.CHOOSE)
                : judge(rule.get(), values, painter.solidVoxels(), warnings);
        return new Segmentation(
                file,
                voxels,
                whole,
                scan.spacing(),
                scan.tone().isPresent(),
                values,
                rule.map(SolidRule::words).orElse(""),
                painter.solidVoxels(),
                fault.map(text -> file + ": " + text),
                warnings.stream().map(text -> file + ": " + text).toList());
    }

    /** Different values that all fall on one side are a fault. One value throughout may be meant, as a plain block. */
    private static Optional<String> judge(SolidRule rule, ValueShares values, long solid, List<String> warnings) {
        String found = values.text() + ", and solid is taken to be " + rule.words() + ". ";
        if (solid % values.voxels() == 0) {
            String side = "every voxel is " + (solid == 0 ? "open" : "solid") + ": the values are " + found;
            ValueShares.Share first = values.shares().getFirst();
            if (values.shares().size() > 1 || first.low() < first.high()) {
                return Optional.of(side + SolidRule.CHOOSE);
            }
            warnings.add(side + "Check the file, and its crop and channel.");
        } else if (rule.isGuess()) {
            warnings.add("the values are " + found + SolidRule.CHOOSE);
        }
        return Optional.empty();
    }

    /** @throws GeometryException if the scan has a {@link #fault} */
    public void requireUsable() {
        fault.ifPresent(text -> {
            throw new GeometryException(text);
        });
    }

    public Site size() {
        return new Site(voxels.size(0), voxels.size(1), voxels.size(2));
    }

    /** The sides of a voxel in a shape. Pixels are cubes of one unit, whatever the picture's calibration. */
    public Point sides() {
        return spacing.filter(_ -> !isPicture).map(Spacing::sides).orElse(Point.all(1));
    }

    /** The same under another name, such as that of the archive which held the file. */
    public Segmentation as(Path other, UnaryOperator<String> messages) {
        return new Segmentation(
                other,
                voxels,
                wholeSize,
                spacing,
                isPicture,
                values,
                rule,
                solidVoxels,
                fault.map(messages),
                warnings.stream().map(messages).toList());
    }

    /** The share of the voxels that are open. */
    public double porosity() {
        return (double) (values.voxels() - solidVoxels) / values.voxels();
    }

    /** The volume of the solid voxels, in the unit of the spacing; their number if the file has none. */
    public double solidVolume() {
        Point sides = spacing.map(Spacing::sides).orElse(Point.all(1));
        return solidVoxels * sides.x() * sides.y() * sides.z();
    }

    /**
     * The axes along which open voxels that share faces lead from one face of the scan to the other, with the other
     * faces sealed. An axis of one layer is never among them. Each call floods the scan.
     *
     * @throws GeometryException if the heap is too small for that
     */
    public List<Integer> connectedAxes() {
        Site size = size();
        Inputs.requireMemory(
                file,
                "the connections of the pores in " + Layout.text(size) + " voxels",
                (size.x() / 2.0 + 500) * size.y() * size.z());
        Cells solid = new Cells(size);
        for (int z = 0; z < size.z(); z++) {
            for (int y = 0; y < size.y(); y++) {
                addRow(solid, y, z);
            }
        }
        Lattice lattice = new Lattice(3, size, Point.ZERO, 1, Set.of());
        return IntStream.range(0, 3)
                .filter(axis -> size.get(axis) > 1
                        && Connectivity.joins(
                                lattice,
                                solid,
                                Connectivity.atFace(lattice, axis, false),
                                Connectivity.atFace(lattice, axis, true)))
                .boxed()
                .toList();
    }

    private void addRow(Cells solid, int y, int z) {
        int from = 0;
        for (int x = 0; x < voxels.size(0); x++) {
            if (!voxels.isSolid(x, y, z)) {
                solid.add(from, x, y, z);
                from = x + 1;
            }
        }
        solid.add(from, voxels.size(0), y, z);
    }
}
