package org.lbw.geometry.internal.scan;

import java.nio.file.Path;
import java.util.List;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Inputs;

/**
 * A block of a scan, in voxels along x, y and z. They are counted from 0 where the file starts, so the rows of a picture
 * count from its top. An axis that a list leaves out is kept to its end.
 */
public record Crop(List<Integer> from, List<Integer> size) {
    public static final Crop NONE = new Crop(List.of(), List.of());

    public Crop {
        from = List.copyOf(from);
        size = List.copyOf(size);
    }

    int start(int axis) {
        return axis < from.size() ? from.get(axis) : 0;
    }

    /** The size of the block in a scan of this size. One number stands for every axis that the scan has. */
    Site sizeIn(Path file, Site whole) {
        if (from.size() > 3 || size.size() > 3 || from.size() == 1 && start(0) != 0 && whole.y() > 1) {
            throw Inputs.fault(
                    file, "the crop does not fit the scan's axes. Give its corner and size along x, y and z.");
        }
        return new Site(count(file, whole, 0), count(file, whole, 1), count(file, whole, 2));
    }

    private int count(Path file, Site whole, int axis) {
        int all = whole.get(axis);
        int count = axis < size.size() ? size.get(axis) : all - start(axis);
        if (size.size() == 1 && all > 1) {
            count = size.getFirst();
        }
        if (start(axis) < 0 || count < 1 || (long) start(axis) + count > all) {
            throw Inputs.fault(
                    file,
                    "the crop takes %d voxels from number %d along %c, but the scan has %s, counted from 0. Choose a"
                            + " block inside it.",
                    Math.max(count, 0),
                    start(axis),
                    'x' + axis,
                    Layout.text(whole));
        }
        return count;
    }
}
