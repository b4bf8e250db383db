package org.lbw.render.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lbw.render.internal.Fields;
import org.lbw.render.internal.colour.Oklab;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.figure.Figure;
import org.lbw.render.internal.figure.Sheet;

class FilmTest {
    private static BufferedImage picture(double phase) {
        return new Figure(Fields.of(Field.Kind.SIGNED, List.of(40, 20), (x, y, z) -> Math.sin(x / 5 + phase)))
                .draw(300, 160, 1)
                .image();
    }

    @Test
    void aGifHoldsEveryPictureInNearlyItsColours(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("film.gif");
        try (Film film = new AnimatedGif(file, 25)) {
            for (int i = 0; i < 3; i++) {
                film.add(picture(i));
            }
            assertThat(file).doesNotExist();
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            int[] read = reader.read(2).getRGB(0, 0, 300, 160, null, 0, 300);
            int[] drawn = Sheet.pixels(picture(2));
            assertThat(IntStream.range(0, read.length)
                            .mapToDouble(i -> Oklab.of(read[i]).distance(Oklab.of(drawn[i])))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.05);
        }
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
        assertThat(folder.toFile().list()).containsExactly("film.gif");
    }

    @Test
    void aGifWithoutPicturesLeavesAnOlderFileAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("film.gif"), "older");
        new AnimatedGif(file, 25).close();
        assertThat(file).hasContent("older");
    }

    @Test
    void numberedFramesNeverOverwriteEachOther(@TempDir Path folder) throws IOException {
        for (int take = 0; take < 2; take++) {
            try (Film film = new NumberedFrames(folder)) {
                film.add(picture(take));
            }
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("frame-00000.png", "frame-00001.png");
        assertThat(ImageIO.read(folder.resolve("frame-00001.png").toFile()).getRGB(100, 70))
                .isEqualTo(picture(1).getRGB(100, 70));
    }
}
