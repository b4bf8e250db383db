package org.lbw.runs.job;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scan, cropped as the user asked.
 *
 * @param cells along each axis that it has, two or three, if a cell is as large as a voxel along x
 * @param axis the one along which it is to be crossed, from 0
 * @param voxel the side of a voxel, as a formula with its unit
 * @param shape the {@code <shape>} of its solid, with its low corner at the origin. It uses a parameter {@code voxel}
 * @param porosity the share of the voxels that are pore
 */
public record ScanFacts(List<Integer> cells, int axis, String voxel, JobContext.Markup shape, double porosity) {
    /** The name of the {@link #axis}. */
    public String axisName() {
        return "xyz".substring(axis, axis + 1);
    }

    /** The {@link #cells} as a formula, such as {@code (128, 128, 64)}. */
    public String size() {
        return cells.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    /** A formula for the volume, or in 2D the area, of a box whose size is the vector of this name. */
    public String volume(String size) {
        return Stream.of("_x", "_y", "_z").limit(cells.size()).map(size::concat).collect(Collectors.joining("*"));
    }
}
