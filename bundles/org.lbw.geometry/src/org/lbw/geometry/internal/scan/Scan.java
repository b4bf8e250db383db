package org.lbw.geometry.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lbw.geometry.Voxels;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.io.Numbers;

/**
 * The values in a file of voxels, before any of them is called solid. They are not held in memory.
 *
 * @param tone how the values look, if the file is a picture
 */
public record Scan(
        Path file,
        Layout layout,
        Optional<Tone> tone,
        Optional<Spacing> spacing,
        List<String> warnings,
        Source source) {
    /** Reads all the values in the order of the layout, as often as it is asked to. */
    @FunctionalInterface
    public interface Source {
        void read(Numbers.Sink sink) throws IOException;
    }

    /** What a plugin's reader has made, with 1 for solid and 0 for open. */
    public static Scan of(Path file, Voxels voxels) {
        Site size = new Site(voxels.size(0), voxels.size(1), voxels.size(2));
        Layout layout = new Layout(size, Layout.X_FASTEST, Set.of());
        return new Scan(file, layout, Optional.empty(), Optional.empty(), List.of(), sink -> {
            double[] row = new double[size.x()];
            for (int z = 0; z < size.z(); z++) {
                for (int y = 0; y < size.y(); y++) {
                    for (int x = 0; x < row.length; x++) {
                        row[x] = voxels.isSolid(x, y, z) ? 1 : 0;
                    }
                    sink.accept(row, row.length);
                }
            }
        });
    }
}
