package org.lbw.render.internal.figure;

import java.awt.image.BufferedImage;

/** A drawn figure, and where it shows what. */
public record Drawing(BufferedImage image, Mapping mapping) {}
