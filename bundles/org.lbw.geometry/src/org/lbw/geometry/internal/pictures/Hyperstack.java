package org.lbw.geometry.internal.pictures;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.lbw.geometry.internal.scan.ScanOptions;

/**
 * How the planes of a TIFF file divide into slices, channels and frames.
 *
 * @param order the letters Z, C and T, from the one that changes fastest
 * @param pages the page of each plane that the file places itself; if empty, they follow each other
 */
record Hyperstack(String order, int slices, int channels, int frames, Map<Long, Long> pages) {
    /** Up to so many channels, with no slices, are believed. */
    private static final int USUAL_CHANNELS = 4;

    static Hyperstack plain(int slices) {
        return new Hyperstack("ZCT", slices, 1, 1, Map.of());
    }

    /** As a double, since a damaged header may claim any number. */
    double planes() {
        return (double) slices * channels * frames;
    }

    long plane(long slice, long channel, long frame) {
        long plane = 0;
        for (int i = 2; i >= 0; i--) {
            plane = switch (order.charAt(i)) {
                case 'Z' -> plane * slices + slice;
                case 'C' -> plane * channels + channel;
                default -> plane * frames + frame;
            };
        }
        return plane;
    }

    /** The pages of the chosen channel and frame, along z. Writers often call the only axis of a stack by another name. */
    List<Long> chosen(Path file, ScanOptions options, int samples, Consumer<String> warnings) {
        boolean framesAreSlices = slices == 1 && options.frame() == 0;
        boolean channelsAreSlices = slices == 1
                && frames == 1
                && channels > USUAL_CHANNELS
                && options.channel().isEmpty();
        int channel = channelsAreSlices ? 0 : options.channelOf(file, channels * samples, warnings) / samples;
        int frame = framesAreSlices ? 0 : options.frameOf(file, frames, warnings);
        LongStream planes;
        if (channelsAreSlices) {
            options.channelOf(file, samples, warnings);
            planes = LongStream.range(0, channels);
        } else if (framesAreSlices) {
            planes = LongStream.range(0, frames).map(t -> plane(0, channel, t));
        } else {
            planes = LongStream.range(0, slices).map(z -> plane(z, channel, frame));
        }
        return planes.mapToObj(plane -> pages.isEmpty() ? plane : pages.getOrDefault(plane, -1L))
                .toList();
    }
}
