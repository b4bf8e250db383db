package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Triangles;
import org.lbw.geometry.Voxels;
import org.lbw.geometry.internal.mesh.Mesh;
import org.lbw.geometry.internal.shapes.Shape;
import org.lbw.geometry.internal.shapes.VoxelShape;

/** A file that has been read, as a shape in its own units. Voxels are one unit wide and have no triangles. */
public record GeometryFile(Path path, Shape shape, int triangles, int openEdges, List<String> warnings) {
    /** The first of the readers that takes the file, which must exist. */
    public static GeometryReader readerOf(Path file, List<GeometryReader> readers) {
        if (!Files.exists(file)) {
            throw Inputs.fault(
                    file,
                    "there is no such file. %s",
                    Inputs.inOtherCase(file)
                            .map(name -> "Did you mean '" + name + "'? Letter case matters on this system.")
                            .orElse("Check its name and folder."));
        }
        return readers.stream()
                .filter(reader -> reader.accepts(file))
                .findFirst()
                .orElseThrow(() -> Inputs.fault(
                        file,
                        "no reader knows this kind of file. Use .stl, .png, .bmp, .tif, .npy, .raw or a folder of"
                                + " pictures."));
    }

    public static GeometryFile read(Path file, ReadOptions options, List<GeometryReader> readers) {
        try {
            return switch (readerOf(file, readers).read(file, options)) {
                case Triangles triangles -> of(file, triangles);
                case Voxels voxels -> new GeometryFile(file, new VoxelShape(voxels), 0, 0, List.of());
            };
        } catch (IOException e) {
            throw new GeometryException(
                    file + ": the file cannot be read (" + e.getMessage() + "). Check that you may open it.", e);
        }
    }

    private static GeometryFile of(Path file, Triangles triangles) {
        Mesh mesh = new Mesh(triangles);
        if (mesh.bounds().isEmpty()) {
            throw Inputs.fault(file, "no triangle has three different corners. Export the part again.");
        }
        List<String> warnings =
                mesh.warning().map(text -> file + ": " + text).stream().toList();
        return new GeometryFile(file, mesh, triangles.count(), mesh.openEdges(), warnings);
    }
}
