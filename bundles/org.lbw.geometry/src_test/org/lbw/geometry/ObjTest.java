package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.files.GeometryReport;
import org.lbw.geometry.internal.shapes.Point;

class ObjTest {
    /** A prism 1 high on a U of area 7. A fan from its first corner would cover the notch. */
    static final String PRISM = "# a part\r\nmtllib u.mtl\no U\n"
            + Stream.of("0", "1,0 1 0.5 0.5")
                    .flatMap(z -> Stream.of("0 0", "3 0", "3 3", "2 3", "2 1", "1 1", "1 3", "0 3")
                            .map(xy -> "v\t" + xy + "  " + z + "\n"))
                    .collect(Collectors.joining())
            + "vt 0 0\nvn 0 0 1\ns off\nf 8/1/1 7/1/1 6//1 5/1 \\\r\n 4 3 2 1 # bottom\nf -8 -7 -6 -5 -4 -3 -2 -1\n"
            + IntStream.range(0, 8)
                    .mapToObj(i -> "f " + (i + 1) + " " + ((i + 1) % 8 + 1) + " " + ((i + 1) % 8 + 9) + " " + (i + 9))
                    .collect(Collectors.joining("\n"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void concaveFacesKeepTheirNotch(String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("u.OBJ"), PRISM, Charset.forName(encoding));
        GeometryReport report = GeometryReport.of(Samples.read(file), 6);
        assertThat(report.triangles()).isEqualTo(28);
        assertThat(report.openEdges()).isZero();
        assertThat(report.volume()).isEqualTo(7);

        Triangles triangles = (Triangles) GeometryFile.readerOf(file, List.of()).read(file, ReadOptions.DEFAULT);
        Function<Integer, Point> corner =
                i -> new Point(triangles.coordinate(i, 0), triangles.coordinate(i, 1), triangles.coordinate(i, 2));
        double area = IntStream.range(0, 28)
                .mapToDouble(t -> corner.apply(3 * t + 1)
                                .minus(corner.apply(3 * t))
                                .cross(corner.apply(3 * t + 2).minus(corner.apply(3 * t)))
                                .length()
                        / 2)
                .sum();
        assertThat(area).isEqualTo(2 * 7 + 16);
    }

    @ParameterizedTest
    @CsvSource({
        "f 1 2 9,:4: the corner '9'",
        "f 1 2 0,:4: the corner '0'",
        "f 1 2,:4: the face has 2",
        "v 1 2,:4: expected a coordinate",
        "surf 0 1 0 1 1 2 3,:4: this is a free-form",
        "fv 1 2 3,:4: 'fv' is no statement",
        "l 1 2,: the file holds no faces"
    })
    void faultsNameTheirLine(String line, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\n" + line);
        assertThatThrownBy(() -> Samples.read(file)).hasMessageStartingWith(file + message);
    }
}
