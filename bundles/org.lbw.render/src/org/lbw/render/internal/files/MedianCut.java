package org.lbw.render.internal.files;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** Reduces a picture to 256 colours by cutting boxes of colours in two, the one with the largest error first. */
public final class MedianCut {
    /** The pixels whose colours agree in their upper six bits. */
    private static final class Bin {
        final long[] sums = new long[3];
        int count;
        byte index;

        double mean(int channel) {
            return (double) sums[channel] / count;
        }
    }

    private record Box(List<Bin> bins, int widest, double middle, double error) {
        static Box of(List<Bin> bins) {
            Box worst = new Box(bins, 0, 0, 0);
            for (int channel = 0; channel < 3; channel++) {
                double mean = mean(bins, channel);
                double error = 0;
                for (Bin bin : bins) {
                    error += bin.count * Math.pow(bin.mean(channel) - mean, 2);
                }
                if (bins.size() > 1 && error > worst.error) {
                    worst = new Box(bins, channel, mean, error);
                }
            }
            return worst;
        }

        static double mean(List<Bin> bins, int channel) {
            long sum = 0;
            long count = 0;
            for (Bin bin : bins) {
                sum += bin.sums[channel];
                count += bin.count;
            }
            return (double) sum / count;
        }
    }

    private MedianCut() {}

    public static BufferedImage reduce(BufferedImage picture) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        Bin[] table = new Bin[1 << 18];
        List<Bin> used = new ArrayList<>();
        for (int pixel : pixels) {
            if (table[key(pixel)] == null) {
                table[key(pixel)] = new Bin();
                used.add(table[key(pixel)]);
            }
            Bin bin = table[key(pixel)];
            bin.count++;
            for (int channel = 0; channel < 3; channel++) {
                bin.sums[channel] += pixel >> 16 - 8 * channel & 255;
            }
        }
        BufferedImage indexed =
                new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette(used));
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = table[key(pixels[i])].index;
        }
        return indexed;
    }

    /** Chooses the colours, and tells each bin which is its own. */
    private static IndexColorModel palette(List<Bin> bins) {
        Queue<Box> boxes =
                new PriorityQueue<>(Comparator.comparingDouble(Box::error).reversed());
        boxes.add(Box.of(bins));
        while (boxes.size() < 256 && boxes.element().error() > 1e-6) {
            Box box = boxes.remove();
            boxes.add(Box.of(box.bins().stream()
                    .filter(bin -> bin.mean(box.widest()) < box.middle())
                    .toList()));
            boxes.add(Box.of(box.bins().stream()
                    .filter(bin -> bin.mean(box.widest()) >= box.middle())
                    .toList()));
        }
        byte[][] channels = new byte[3][256];
        int index = 0;
        for (Box box : boxes) {
            for (int channel = 0; channel < 3; channel++) {
                channels[channel][index] = (byte) Math.round(Box.mean(box.bins(), channel));
            }
            for (Bin bin : box.bins()) {
                bin.index = (byte) index;
            }
            index++;
        }
        return new IndexColorModel(8, 256, channels[0], channels[1], channels[2]);
    }

    private static int key(int rgb) {
        return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
    }
}
