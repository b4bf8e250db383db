package org.lbw.render.internal.files;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;

/** Takes pictures one by one. */
public interface Film extends Closeable {
    void add(BufferedImage picture) throws IOException;

    /** The number of pictures so far. */
    int length();
}
