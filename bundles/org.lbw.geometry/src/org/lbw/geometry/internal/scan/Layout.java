package org.lbw.geometry.internal.scan;

import java.util.List;
import java.util.Set;
import org.lbw.geometry.internal.cells.Site;

/**
 * Where the values of a file lie.
 *
 * @param size the voxels along x, y and z
 * @param axes all three axes, from the one that runs fastest in the file to the slowest
 * @param reversed the axes that the file goes through from the high end, as a picture does y
 */
public record Layout(Site size, List<Integer> axes, Set<Integer> reversed) {
    public static final List<Integer> X_FASTEST = List.of(0, 1, 2);

    public long count() {
        return Math.multiplyExact((long) size.x() * size.y(), size.z());
    }

    public static String text(Site size) {
        return size.x() + " x " + size.y() + " x " + size.z();
    }
}
