package org.lbw.render.internal.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** A film as the files frame-00000.png, frame-00001.png … of a folder. It goes on after those that are there. */
public final class NumberedFrames implements Film {
    private final Path folder;
    private int next;
    private int length;

    public NumberedFrames(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(folder)) {
            next = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("frame-\\d{5,9}\\.png"))
                    .mapToInt(name -> Integer.parseInt(name.replaceAll("\\D", "")) + 1)
                    .max()
                    .orElse(0);
        }
    }

    @Override
    public void add(BufferedImage picture) throws IOException {
        Pictures.writePng(picture, folder.resolve(String.format(Locale.ROOT, "frame-%05d.png", next)));
        next++;
        length++;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public void close() {
        // Each frame is whole when it has been added.
    }
}
