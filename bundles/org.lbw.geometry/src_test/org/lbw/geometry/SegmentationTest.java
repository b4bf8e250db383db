package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.scan.Crop;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.Segmentation;
import org.lbw.geometry.internal.scan.Tone;

/** Which values of a scan are solid, and what is told of it. */
class SegmentationTest {
    private static final Map<String, Optional<Tone>> TONES = Map.of(
            "array", Optional.empty(),
            "bytes", Optional.of(Tone.grey(255)),
            "floats", Optional.of(Tone.grey(1)),
            "negative", Optional.of(new Tone(255, true, List.of())),
            "palette", Optional.of(new Tone(3, false, List.of(1.0, 0.1, 0.9, 0.2))));

    private static Segmentation of(Layout layout, Optional<Tone> tone, double[] values, ScanOptions options)
            throws IOException {
        // Batches that end within rows.
        Scan.Source source = sink -> {
            for (int at = 0; at < values.length; at += 7) {
                sink.accept(Arrays.copyOfRange(values, at, at + 7), Math.min(7, values.length - at));
            }
        };
        return Segmentation.of(new Scan(Path.of("scan"), layout, tone, Optional.empty(), List.of(), source), options);
    }

    private static List<Double> numbers(String text) {
        return Stream.of(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(Double::valueOf)
                .toList();
    }

    /** A column of values along z. The choice is like "pore=0 1;invert=". */
    private static Segmentation column(String kind, String values, String choice) throws IOException {
        Map<String, String> stated = Stream.of(choice.split(";"))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[pair.length - 1]));
        OptionalDouble threshold = numbers(stated.getOrDefault("threshold", "")).stream()
                .mapToDouble(x -> x)
                .findAny();
        ScanOptions options = ScanOptions.of(
                        new ReadOptions(List.of(), "", "", threshold, stated.containsKey("invert")))
                .withLabels(numbers(stated.getOrDefault("solid", "")), numbers(stated.getOrDefault("pore", "")));
        double[] all = numbers(values).stream().mapToDouble(x -> x).toArray();
        return of(new Layout(new Site(1, 1, all.length), Layout.X_FASTEST, Set.of()), TONES.get(kind), all, options);
    }

    @ParameterizedTest
    @CsvSource({
        "bytes,0 1,-,#.",
        "bytes,200 255,-,#.",
        "floats,200 20,-,.#",
        "negative,0 255,-,.#",
        "palette,0 2,-,.#",
        "bytes,0 1,invert=,.#",
        "array,0 1,-,.#",
        "array,1 2,-,.#",
        "array,0 1 2,-,.##",
        "array,-1 0 0.5,-,..#",
        "array,1 2 3,threshold=2,..#",
        "bytes,0 100 200,threshold=0.3,#..",
        "bytes,0 100 200,threshold=100,#..",
        "bytes,0 100 200,threshold=101,##.",
        "negative,0 100 200,threshold=50,.##",
        "negative,0 100 200,threshold=0.5,..#",
        "bytes,0 1 2,threshold=0.5,#..",
        "bytes,0 1 255,threshold=0.5,##.",
        "floats,-900 0.2 700,threshold=-5,#..",
        "palette,0 1 2 3,threshold=0.5,.#.#",
        "bytes,0 85 170,pore=0,.##",
        "negative,0 85 170,pore=0,.##",
        "bytes,0 85 170,solid=0 170,#.#",
        "array,0 1 2,solid=1;pore=0 2,.#.",
        "array,0 1 2,pore=1;invert=,.#.",
        "array,0.10000000149011612 0.2 3,solid=0.1,#..",
        "array,16777216 16777217 3,solid=16777217,.#."
    })
    void theSolidValues(String kind, String values, String choice, String solid) throws IOException {
        Segmentation scan = column(kind, values, choice);
        assertThat(IntStream.range(0, solid.length())
                        .mapToObj(z -> scan.voxels().isSolid(0, 0, z) ? "#" : ".")
                        .collect(Collectors.joining()))
                .isEqualTo(solid);
        assertThat(scan.fault()).isEmpty();
        assertThat(scan.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bytes|0 0 1 2|-|every voxel is solid: the values are 0 (50%), 1 (25%), 2 (25%)",
                "array|0 1|threshold=1|every voxel is open: the values are 0 (50%), 1 (50%)",
                "bytes|0 60 90|threshold=0.5|every voxel is solid",
                "floats|0 900 2000|-|nothing says which of the values 0 (33.33%)",
                "array|0 1 2|solid=1;pore=0|2 is named as neither",
                "array|0 1|solid=1;pore=0 1|1 is named as both",
                "array|0 1|solid=1;threshold=0|both labels and a threshold",
                "array|0 NaN 1|-|(0, 0, 1) is not a number"
            })
    void whatCannotBePartedNamesItsValues(String kind, String values, String choice, String cause) {
        assertThatThrownBy(() -> column(kind, values, choice).requireUsable())
                .isInstanceOf(GeometryException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bytes|0 85 170|-|solid is taken to be values below 127.5",
                "array|0 1 2|solid=1 3|no voxel has the value 3",
                "array|4 4|-|every voxel is solid: the values are 4 (100%)",
                "array|0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 20|-|0 to 1 (10%), 2 to 3 (10%)"
            })
    void aDoubtIsAWarning(String kind, String values, String choice, String warning) throws IOException {
        Segmentation scan = column(kind, values, choice);
        assertThat(scan.fault()).isEmpty();
        assertThat(scan.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aCropTakesItsBlockInAnyLayout() throws IOException {
        Random random = new Random(1);
        Site size = new Site(9, 5, 4);
        for (int round = 0; round < 60; round++) {
            List<Integer> axes = new ArrayList<>(Layout.X_FASTEST);
            Collections.shuffle(axes, random);
            Set<Integer> reversed =
                    axes.stream().filter(_ -> random.nextBoolean()).collect(Collectors.toSet());
            List<Integer> from = Layout.X_FASTEST.stream()
                    .map(axis -> random.nextInt(size.get(axis)))
                    .toList();
            List<Integer> count = Layout.X_FASTEST.stream()
                    .map(axis -> 1 + random.nextInt(size.get(axis) - from.get(axis)))
                    .toList();
            double[] values = random.ints(180, 0, 2).asDoubleStream().toArray();
            Segmentation scan = of(
                    new Layout(size, axes, reversed),
                    Optional.empty(),
                    values,
                    ScanOptions.DEFAULT.withCrop(new Crop(from, count)));
            int solid = 0;
            for (int i = 0; i < scan.values().voxels(); i++) {
                Site voxel =
                        new Site(i % count.get(0), i / count.get(0) % count.get(1), i / count.get(0) / count.get(1));
                int index = 0;
                for (int axis : axes.reversed()) {
                    index = index * size.get(axis)
                            + from.get(axis)
                            + (reversed.contains(axis) ? count.get(axis) - 1 - voxel.get(axis) : voxel.get(axis));
                }
                assertThat(scan.voxels().isSolid(voxel.x(), voxel.y(), voxel.z()))
                        .isEqualTo(values[index] == 1);
                solid += (int) values[index];
            }
            assertThat(scan.values().voxels()).isEqualTo((long) count.get(0) * count.get(1) * count.get(2));
            assertThat(scan.solidVoxels()).isEqualTo(solid);
        }
    }

    @Test
    void poresConnectThroughFacesOnly() throws IOException {
        Layout square = new Layout(new Site(3, 3, 1), Layout.X_FASTEST, Set.of());
        double[] diagonal = {0, 1, 1, 1, 0, 1, 1, 1, 0};
        double[] stair = {0, 0, 1, 1, 0, 0, 1, 1, 1};
        assertThat(of(square, Optional.empty(), diagonal, ScanOptions.DEFAULT).connectedAxes())
                .isEmpty();
        assertThat(of(square, Optional.empty(), stair, ScanOptions.DEFAULT).connectedAxes())
                .containsExactly(0);
        assertThat(of(square, Optional.empty(), stair, ScanOptions.DEFAULT).porosity())
                .isEqualTo(4 / 9.0);
        ScanOptions outside = ScanOptions.DEFAULT.withCrop(new Crop(List.of(0, 2), List.of(2)));
        assertThatThrownBy(() -> of(square, Optional.empty(), stair, outside))
                .hasMessageContaining("2 voxels from number 2 along y");
    }
}
