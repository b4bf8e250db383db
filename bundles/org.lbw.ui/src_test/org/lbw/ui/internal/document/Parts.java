package org.lbw.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files of geometry, as a CAD program would leave them. */
public final class Parts {
    private Parts() {}

    /** An octahedron of 12 × 8 × 8 units about (500, −200, 40), as text STL. */
    public static Path octahedron(Path file) throws IOException {
        StringBuilder text = new StringBuilder("solid part\n");
        for (int octant = 0; octant < 8; octant++) {
            int x = 1 - 2 * (octant & 1);
            int y = 1 - (octant & 2);
            int z = 1 - (octant & 4) / 2;
            List<String> corners =
                    List.of((500 + 6 * x) + " -200 40", "500 " + (-200 + 4 * y) + " 40", "500 -200 " + (40 + 4 * z));
            text.append("facet normal 0 0 0\nouter loop\n");
            (x * y * z > 0 ? corners : corners.reversed()).forEach(corner -> text.append("vertex " + corner + "\n"));
            text.append("endloop\nendfacet\n");
        }
        return Files.writeString(file, text + "endsolid part\n");
    }
}
