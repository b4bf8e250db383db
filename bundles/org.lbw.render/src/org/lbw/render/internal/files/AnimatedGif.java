package org.lbw.render.internal.files;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/** A film as a GIF file that loops for ever. Pictures go to disk as they come, and all must be of one size. */
public final class AnimatedGif implements Film {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final Path file;
    private final int hundredths;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private int length;

    public AnimatedGif(Path file, int picturesPerSecond) throws IOException {
        this.file = file;
        // Browsers slow down delays of under two hundredths of a second.
        hundredths = Math.max(2, Math.round(100f / picturesPerSecond));
        Files.write(Pictures.draftOf(file), new byte[0]);
        out = new FileImageOutputStream(Pictures.draftOf(file).toFile());
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    @Override
    public void add(BufferedImage picture) throws IOException {
        BufferedImage indexed = MedianCut.reduce(picture);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Integer.toString(hundredths));
        root.appendChild(control);
        if (length == 0) {
            root.appendChild(endlessLoop());
        }
        metadata.mergeTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(indexed, null, metadata), null);
        length++;
    }

    @Override
    public int length() {
        return length;
    }

    /** Finishes the file. Without a picture there is none. */
    @Override
    public void close() throws IOException {
        Path draft = Pictures.draftOf(file);
        try {
            try (out) {
                writer.endWriteSequence();
            }
            if (length > 0) {
                Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            writer.dispose();
            Files.deleteIfExists(draft);
        }
    }

    private static IIOMetadataNode endlessLoop() {
        IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
        loop.setAttribute("applicationID", "NETSCAPE");
        loop.setAttribute("authenticationCode", "2.0");
        loop.setUserObject(new byte[] {1, 0, 0});
        IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
        extensions.appendChild(loop);
        return extensions;
    }
}
