package org.lbw.geometry.internal.scan;

import java.io.IOException;
import java.nio.file.Path;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Voxels;

/** A reader that gives the file's own values, so that the user can choose among them. */
public interface ScanReader extends GeometryReader {
    /** Reads the header of a file that exists. */
    Scan open(Path file, ScanOptions options) throws IOException;

    @Override
    default Voxels read(Path file, ReadOptions options) throws IOException {
        ScanOptions all = ScanOptions.of(options);
        return Segmentation.of(open(file, all), all).voxels();
    }
}
