package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.scan.Crop;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;
import org.lbw.geometry.internal.scan.Segmentation;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.shapes.Point;

/** Files from writers that are not ours give each value in its place, or are refused by name. */
class ScanFormatsTest {
    @TempDir
    Path folder;

    private static Scan open(Path file, ScanOptions options) throws IOException {
        return ((ScanReader) GeometryFile.readerOf(file, Samples.READERS)).open(file, options);
    }

    /** The values with x fastest. */
    private static double[] values(Scan scan) throws IOException {
        Layout layout = scan.layout();
        double[] all = new double[(int) layout.count()];
        int[] seen = {0};
        scan.source().read((values, count) -> {
            for (int i = 0; i < count; i++) {
                int[] at = new int[3];
                int rest = seen[0]++;
                for (int axis : layout.axes()) {
                    int size = layout.size().get(axis);
                    at[axis] = layout.reversed().contains(axis) ? size - 1 - rest % size : rest % size;
                    rest /= size;
                }
                all[(at[2] * layout.size().y() + at[1]) * layout.size().x() + at[0]] = values[i] + 0.0;
            }
        });
        return all;
    }

    @ParameterizedTest
    @MethodSource("org.lbw.geometry.WrittenScans#listed")
    void everyValueIsInItsPlace(String line) throws IOException {
        String[] words = line.split(",");
        Scan scan =
                open(WrittenScans.file(words[0]), ScanOptions.DEFAULT.withPart(words[1], Integer.parseInt(words[2])));
        Scan wanted = open(WrittenScans.file(words[0] + ".npy"), ScanOptions.DEFAULT);

        assertThat(scan.layout().size()).isEqualTo(wanted.layout().size());
        assertThat(Arrays.mismatch(values(scan), values(wanted)))
                .as("the first wrong value")
                .isEqualTo(-1);
        if (!words[0].matches(".*\\.(dat|txt|csv)")) {
            assertThat(scan.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"imagej.tif,um", "ome.tif,um", "raw.nrrd,um", "gzip.nrrd,''", "u1-True.mhd,''", "flat.vti,''"})
    void theSpacingIsRead(String name, String unit) throws IOException {
        Spacing spacing =
                open(WrittenScans.file(name), ScanOptions.DEFAULT).spacing().orElseThrow();
        assertThat(spacing.sides().minus(new Point(0.5, 0.25, 3)).length()).isLessThan(1e-12);
        assertThat(spacing.unit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({
        "µm,um",
        "\\u00B5m,um",
        "micrometer,um",
        "Millimetres,mm",
        "nanometer,nm",
        "centimeter,cm",
        "meter,m",
        "pixel,''"
    })
    void unitsHaveManySpellings(String spelt, String symbol) {
        assertThat(Spacing.symbol(spelt)).isEqualTo(symbol);
    }

    @ParameterizedTest
    @CsvSource({
        "hyper.tif,has 2 channels",
        "hyper.tif,has 3 frames",
        "layers.nrrd,has 2 channels",
        "layers.mha,has 2 channels",
        "arrays-raw.vti,'other'' is read'",
        "three-as-colours.tif,saved as the colours",
        "table.csv,taken for 37 x 19 voxels"
    })
    void aGuessIsTold(String name, String warning) throws IOException {
        assertThat(open(WrittenScans.file(name), ScanOptions.DEFAULT).warnings())
                .anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({
        "complex.tif,'',complex samples",
        "four-axes.tif,'',which index is z",
        "xyz.tif,'',named XYZ",
        "depth.tif,'',ImageDepth",
        "zstd.tif,'',Zstandard",
        "two-images.ome.tif,'',describes 2 images",
        "cut.tif,'',cut short",
        "hyper.tif,3,no channel 3",
        "u1-le.tif,2,no channel 2",
        "raw.nrrd,red,no channel",
        "arrays-raw.vti,velocity,3 components",
        "arrays-raw.vti,stone,has the arrays"
    })
    void whatIsNotReadIsNamed(String name, String channel, String cause) {
        Path file = WrittenScans.file(name);
        assertThatThrownBy(() -> GeometryFile.read(file, ScanOptions.DEFAULT.withPart(channel, 0), Samples.READERS))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "raw.nrrd|type: short|type: uchar|more data than",
                "raw.nrrd|type: short|type: int|ends after",
                "raw.nrrd|endian: big|#|no 'endian'",
                "raw.nrrd|encoding: raw|encoding: hex|'encoding' is 'hex'",
                "raw.nrrd|(0,0,3)|(1,0,3)|sheared",
                "raw.nrrd|37 19 5|99999 99999 99999|need about",
                "gzip.nrrd|0.25|0|spacing along y",
                "end.nhdr|all data|no data|no data.raw is missing",
                "text.mha|MET_SHORT|MET_STRING|'ElementType'",
                "flat.vti|UInt8|Bit|type 'Bit'",
                "flat.vti|vtkZLib|vtkOther|compressor 'vtkOther",
                "flat.vti|ImageData|PolyData|not VTK's XML for ImageData",
                "sized.txt|37 19 5|37 19 five|'five'"
            })
    void aWrongHeaderIsNamed(String name, String right, String wrong, String cause) throws IOException {
        String text = Files.readString(WrittenScans.file(name), StandardCharsets.ISO_8859_1);
        Path file = Files.writeString(folder.resolve(name), text.replace(right, wrong), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Samples.read(file))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause);
    }

    @Test
    void textAsPalabosKeepsIt() throws IOException {
        // A wall at x = 0, which comes first, since x is the slowest.
        Path file = Files.writeString(folder.resolve("rock.dat"), "2\n".repeat(8) + "1\n" + "0\n".repeat(18));
        ScanOptions stated =
                ScanOptions.of(new ReadOptions(List.of(3, 3, 3), "xyz", "", OptionalDouble.empty(), false));
        Segmentation scan =
                GeometryFile.read(file, stated, Samples.READERS).scan().orElseThrow();

        assertThat(scan.connectedAxes()).containsExactly(1, 2);
        assertThat(scan.solidVoxels()).isEqualTo(9);
        assertThat(scan.warnings()).isEmpty();
        assertThat(Samples.read(file).warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("3 x 3 x 3"))
                .anyMatch(text -> text.contains("Palabos"));
    }

    @Test
    void anArchiveIsReadAsWhatItHolds() throws IOException {
        Path slices = zip("slices.zip", "folder/s8.tif", "folder/s9.tif", "sized.txt");
        Path detached = zip("detached.zip", "skip.nhdr", "parts/all data.raw");
        Path several = zip("several.zip", "raw.nrrd", "ome.tif");

        assertThat(Samples.read(slices).scan().orElseThrow().size()).isEqualTo(new Site(37, 19, 2));
        assertThat(Samples.read(slices).warnings()).singleElement().asString().startsWith(slices + "/folder: ");
        assertThat(Samples.read(detached).scan().orElseThrow().values())
                .isEqualTo(Samples.read(WrittenScans.file("raw.nrrd"))
                        .scan()
                        .orElseThrow()
                        .values());
        assertThatThrownBy(() -> Samples.read(several)).hasMessageContaining("holds 2 geometry files");
    }

    private Path zip(String name, String... entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                Files.copy(WrittenScans.file(entry), zip);
            }
        }
        return folder.resolve(name);
    }

    @Test
    void aPluginKeepsItsFormat() throws IOException {
        GeometryReader plugin = new GeometryReader() {
            @Override
            public boolean accepts(Path file) {
                return file.toString().endsWith(".nrrd");
            }

            @Override
            public Voxels read(Path file, ReadOptions options) {
                Voxels voxels = new Voxels(3, 1, 1);
                voxels.fill(2, 0, 0);
                return voxels;
            }
        };
        ScanOptions cropped = ScanOptions.DEFAULT.withCrop(new Crop(List.of(1), List.of()));
        Segmentation scan = GeometryFile.read(WrittenScans.file("raw.nrrd"), cropped, List.of(plugin))
                .scan()
                .orElseThrow();
        assertThat(scan.size()).isEqualTo(new Site(2, 1, 1));
        assertThat(scan.voxels().isSolid(1, 0, 0)).isTrue();
    }
}
