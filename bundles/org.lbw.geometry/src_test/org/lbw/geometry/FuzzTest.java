package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.files.GeometryFile;
import org.lbw.geometry.internal.files.GeometryReport;
import org.lbw.geometry.internal.shapes.Point;

/** A damaged file is either read and voxelised, or refused with a message that names it. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("lbw.fuzz.rounds", 150);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text.stl",
                "binary.stl",
                "a.npy",
                "a_2x3x4.raw",
                "a.png",
                "a.bmp",
                "a.tiff",
                "a.obj",
                "a.zip",
                "a_2x3x4.raw.gz",
                "u2-le.tif",
                "i2-be-big-tiled.tif",
                "lzw-predictor.tif",
                "packbits.tif",
                "lzma.tif",
                "f4-float-predictor.tif",
                "palette.tif",
                "fax-miniswhite.tif",
                "jpeg.tif",
                "rgb-u1-separate.tif",
                "imagej-one-directory.tif",
                "hyper.tif",
                "CZT.ome.tif",
                "TZC.tif",
                "raw.nrrd",
                "gzip.nrrd",
                "bzip2.nrrd",
                "layers.nrrd",
                "series.nhdr",
                "list.mhd",
                "u1-True.mha",
                "turned.mha",
                "sized.txt",
                "column_37x19x5.dat",
                "arrays-ascii.vti",
                "base64-None-32-Little-points.vti",
                "appended-ZLib-64-Big-cells.vti",
                "raw-LZ4-32-Little-points.vti",
                "raw-LZMA-64-Little-cells.vti"
            })
    void damagedFilesNeverCrashAReader(String name) throws IOException {
        // A header finds its data beside it.
        Path file = name.matches(".*(nhdr|mhd)") ? WrittenScans.file("damaged-" + name) : folder.resolve(name);
        file.toFile().deleteOnExit();
        byte[] sound = sample(name, file);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int i = random.nextInt(4); i >= 0; i--) {
                int value = random.nextBoolean() ? random.nextInt(256) : "0123456789-e ,".charAt(random.nextInt(14));
                // Headers are at either end, and most of a scan is not header.
                int near = random.nextInt(Math.min(bytes.length, 600));
                bytes[
                                List.of(near, bytes.length - 1 - near, random.nextInt(bytes.length))
                                        .get(random.nextInt(3))] =
                        (byte) value;
            }
            Files.write(file, bytes);
            try {
                GeometryFile read = Samples.read(file);
                if (read.scan().isPresent()) {
                    assertThat(read.scan().get().porosity()).isBetween(0.0, 1.0);
                }
                if (name.matches("a[._].*|.*stl")) {
                    assertThat(GeometryReport.of(read, 4).volume()).isPositive();
                }
            } catch (GeometryException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        // In these two, checksums cover nearly every byte.
        assertThat(refused).isBetween(1, name.matches("bzip2.*|f4-float.*") ? ROUNDS : ROUNDS - 1);
        assertThat(Samples.read(Files.write(file, sound)).shape().bounds().isEmpty())
                .isFalse();
    }

    private static byte[] sample(String name, Path file) throws IOException {
        List<List<Point>> cube = Samples.box(Point.ZERO, Point.all(1), 1);
        return switch (name) {
            case "text.stl" -> Samples.textStl(cube).getBytes(StandardCharsets.UTF_8);
            case "binary.stl" -> Samples.binaryStl(cube, "solid", 0);
            case "a_2x3x4.raw" -> "1".repeat(24).getBytes(StandardCharsets.UTF_8);
            case "a.npy" -> Samples.npy("<f4", false, "2, 3, 4", "1".repeat(96).getBytes(StandardCharsets.UTF_8));
            case "a.obj" -> ObjTest.PRISM.getBytes(StandardCharsets.UTF_8);
            case "a.zip", "a_2x3x4.raw.gz" -> packed(name.endsWith("zip"));
            case "a.png", "a.bmp", "a.tiff" -> {
                ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), name.substring(2), file.toFile());
                yield Files.readAllBytes(file);
            }
            default -> Files.readAllBytes(WrittenScans.file(name));
        };
    }

    private static byte[] packed(boolean asZip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = asZip ? new ZipOutputStream(bytes) : new GZIPOutputStream(bytes)) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("a_2x3x4.raw"));
            }
            out.write("1".repeat(24).getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
