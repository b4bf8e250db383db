package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.cells.Site;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.files.GeometryReport;

class VoxelFilesTest {
    @TempDir
    Path folder;

    /** The size, and then each solid voxel. */
    private static List<Site> content(Path file, ReadOptions options) throws IOException {
        Voxels voxels = (Voxels) GeometryFile.readerOf(file, Samples.READERS).read(file, options);
        Site size = new Site(voxels.size(0), voxels.size(1), voxels.size(2));
        Stream<Site> solid = IntStream.range(0, size.x() * size.y() * size.z())
                .mapToObj(i -> new Site(i % size.x(), i / size.x() % size.y(), i / size.x() / size.y()))
                .filter(site -> voxels.isSolid(site.x(), site.y(), site.z()));
        return Stream.concat(Stream.of(size), solid).toList();
    }

    private static ReadOptions order(String axes) {
        return new ReadOptions(List.of(), axes, "", OptionalDouble.empty(), false);
    }

    private static byte[] oneAt(int index) {
        byte[] values = new byte[24];
        values[index] = 1;
        return values;
    }

    private static BufferedImage picture(int type, int darkX) {
        BufferedImage image = new BufferedImage(4, 3, type);
        IntStream.range(0, 12).forEach(i -> image.setRGB(i % 4, i / 4, i == darkX ? 0xFF000000 : 0xFFFFFFFF));
        return image;
    }

    private Path write(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    @Test
    void axisOrderNamesTheIndices() throws IOException {
        // In an array of shape (2, 3, 4), element [1][0][2] is at 14 in C order, and at 13 in Fortran order.
        for (byte[] npy : List.of(
                Samples.npy("|b1", false, "2, 3, 4", oneAt(14)), Samples.npy("|u1", true, "2, 3, 4", oneAt(13)))) {
            assertThat(content(write("a.npy", npy), order(""))).containsExactly(new Site(4, 3, 2), new Site(2, 0, 1));
            assertThat(content(write("a.npy", npy), order("xyz")))
                    .containsExactly(new Site(2, 3, 4), new Site(1, 0, 2));
        }
        assertThat(content(write("a_2x3x4.raw", oneAt(14)), order("xyz")))
                .containsExactly(new Site(2, 3, 4), new Site(1, 0, 2));
        assertThat(content(write("a.npy", Samples.npy("|u1", false, "4, 6", oneAt(8))), order("zyx")))
                .containsExactly(new Site(6, 4, 1), new Site(2, 1, 0));
    }

    @Test
    void typesThresholdAndInversion() throws IOException {
        byte[] shorts = {0, 9, (byte) 0x80, 0, 0, 11};
        ReadOptions unsigned = new ReadOptions(List.of(3), "", "uint16be", OptionalDouble.of(10), true);
        assertThat(content(write("a.raw", shorts), unsigned)).containsExactly(new Site(3, 1, 1), new Site(0, 0, 0));
        byte[] floats = ByteBuffer.allocate(8).putFloat(-1).putFloat(0.25f).array();
        assertThat(content(write("a.npy", Samples.npy(">f4", false, "2,", floats)), order("")))
                .containsExactly(new Site(2, 1, 1), new Site(1, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "bmp", "tiff"})
    void darkPixelsAreSolidAndTheTopIsHighY(String format) throws IOException {
        for (int type :
                new int[] {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_BYTE_BINARY}) {
            Path file = folder.resolve(type + "." + format);
            ImageIO.write(picture(type, 1), format, file.toFile());
            assertThat(content(file, order(""))).containsExactly(new Site(4, 3, 1), new Site(1, 2, 0));
            assertThat(GeometryReport.of(Samples.read(file), 8).solidCells()).isEqualTo(4);
        }
    }

    @Test
    void greyIsTakenAsStoredAndTransparentIsOpen() throws IOException {
        BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_USHORT_GRAY);
        grey.getRaster().setSamples(0, 0, 2, 1, 0, new int[] {32_000, 33_000});
        BufferedImage clear = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        clear.setRGB(0, 0, 0xFF000000);
        for (BufferedImage image : List.of(grey, clear)) {
            ImageIO.write(image, "png", folder.resolve("a.png").toFile());
            assertThat(content(folder.resolve("a.png"), order("")))
                    .containsExactly(new Site(2, 1, 1), new Site(0, 0, 0));
        }
    }

    @Test
    void stacksGoByPageOrByTheNumberInTheName() throws IOException {
        List<BufferedImage> slices =
                List.of(picture(BufferedImage.TYPE_BYTE_GRAY, 0), picture(BufferedImage.TYPE_BYTE_GRAY, 3));
        Path stack = Files.createDirectory(folder.resolve("stack"));
        ImageIO.write(slices.get(0), "png", stack.resolve("s9.png").toFile());
        ImageIO.write(slices.get(1), "png", stack.resolve("s10.png").toFile());
        Path pages = folder.resolve("pages.tif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        try (ImageOutputStream output = ImageIO.createImageOutputStream(pages.toFile())) {
            writer.setOutput(output);
            writer.prepareWriteSequence(null);
            for (BufferedImage slice : slices) {
                writer.writeToSequence(new IIOImage(slice, null, null), null);
            }
            writer.endWriteSequence();
        }
        for (Path file : List.of(stack, pages)) {
            assertThat(content(file, order("")))
                    .containsExactly(new Site(4, 3, 2), new Site(0, 2, 0), new Site(3, 2, 1));
        }
    }

    @Test
    void claimedSizesAreCheckedAgainstTheFile() throws IOException {
        assertRefused(write("a.npy", Samples.npy("<f8", false, "99999, 99999, 99999", oneAt(0))), "only 24 follow");
        assertRefused(write("a_9x9x9.raw", oneAt(0)), "take 729 bytes, but the file has 24");
        assertRefused(write("a.raw", oneAt(0)), "does not say how many voxels");
        assertRefused(write("a.npy", Samples.npy("|O", false, "2,", oneAt(0))), "type '|O'");
        ImageIO.write(
                picture(BufferedImage.TYPE_INT_RGB, 0),
                "png",
                folder.resolve("a.png").toFile());
        byte[] png = Files.readAllBytes(folder.resolve("a.png"));
        ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 40_000);
        assertRefused(write("a.png", png), "claims 40000 x 40000 pixels");
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> Samples.read(file))
                .isInstanceOf(GeometryException.class)
                .hasMessageContaining(message);
    }
}
