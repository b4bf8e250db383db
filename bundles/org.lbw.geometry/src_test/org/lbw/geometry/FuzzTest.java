package org.lbw.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lbw.geometry.internal.files.GeometryReport;
import org.lbw.geometry.internal.shapes.Point;

/** A damaged file is either read and voxelised, or refused with a message that names it. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("lbw.fuzz.rounds", 150);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"text.stl", "binary.stl", "a.npy", "a_2x3x4.raw", "a.png", "a.bmp", "a.tiff"})
    void damagedFilesNeverCrashAReader(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] sound = sample(file);
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            for (int i = random.nextInt(4); i >= 0; i--) {
                int value = random.nextBoolean() ? random.nextInt(256) : "0123456789-e ,".charAt(random.nextInt(14));
                bytes[random.nextInt(bytes.length)] = (byte) value;
            }
            Files.write(file, bytes);
            try {
                assertThat(GeometryReport.of(Samples.read(file), 4).volume()).isPositive();
            } catch (GeometryException e) {
                assertThat(e).hasMessageStartingWith(file.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(1, ROUNDS - 1);
    }

    private static byte[] sample(Path file) throws IOException {
        List<List<Point>> cube = Samples.box(Point.ZERO, Point.all(1), 1);
        String name = file.getFileName().toString();
        return switch (name) {
            case "text.stl" -> Samples.textStl(cube).getBytes(StandardCharsets.UTF_8);
            case "binary.stl" -> Samples.binaryStl(cube, "solid", 0);
            case "a_2x3x4.raw" -> "1".repeat(24).getBytes(StandardCharsets.UTF_8);
            case "a.npy" -> Samples.npy("<f4", false, "2, 3, 4", "1".repeat(96).getBytes(StandardCharsets.UTF_8));
            default -> {
                ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), name.substring(2), file.toFile());
                yield Files.readAllBytes(file);
            }
        };
    }
}
