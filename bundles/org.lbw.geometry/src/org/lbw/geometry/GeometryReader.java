package org.lbw.geometry;

import java.io.IOException;
import java.nio.file.Path;

/** Reads one format of geometry file. Register it at the extension point {@code org.lbw.runs.geometryReaders}. */
public interface GeometryReader {
    /** Whether the file is of this format, judged by its name. */
    boolean accepts(Path file);

    /**
     * Reads a file that exists.
     *
     * @throws GeometryException if the content is wrong, with a message that starts with the file
     */
    GeometryData read(Path file, ReadOptions options) throws IOException;
}
