package org.lbw.geometry.internal.scan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.io.Inputs;

/**
 * All that the user states about a file of voxels.
 *
 * @param basic what every reader is told, with a shape's usual threshold and axis order where the user gave none
 * @param solid the values that are solid, if the user names them
 * @param pore the values that are open, if the user names them
 * @param channel the number of a channel, from 1, or the name of an array; empty if not stated
 * @param frame the number of a time point, from 1; 0 if not stated
 */
public record ScanOptions(
        ReadOptions basic,
        boolean isThresholdStated,
        boolean isOrderStated,
        List<Double> solid,
        List<Double> pore,
        Crop crop,
        String channel,
        int frame) {
    public static final ScanOptions DEFAULT = of(ReadOptions.DEFAULT);

    public ScanOptions {
        solid = List.copyOf(solid);
        pore = List.copyOf(pore);
        channel = channel.strip();
    }

    public static ScanOptions of(ReadOptions basic) {
        boolean ordered = !basic.axisOrder().isBlank();
        return new ScanOptions(basic, basic.threshold().isPresent(), ordered, List.of(), List.of(), Crop.NONE, "", 0);
    }

    public ScanOptions withLabels(List<Double> solidValues, List<Double> poreValues) {
        return new ScanOptions(basic, isThresholdStated, isOrderStated, solidValues, poreValues, crop, channel, frame);
    }

    public ScanOptions withCrop(Crop block) {
        return new ScanOptions(basic, isThresholdStated, isOrderStated, solid, pore, block, channel, frame);
    }

    public ScanOptions withPart(String ofChannel, int ofFrame) {
        return new ScanOptions(basic, isThresholdStated, isOrderStated, solid, pore, crop, ofChannel, ofFrame);
    }

    public boolean hasLabels() {
        return !solid.isEmpty() || !pore.isEmpty();
    }

    /** The index of the chosen one of so many channels. If the choice is left to us, it is the first, with a warning. */
    public int channelOf(Path file, int channels, Consumer<String> warnings) {
        if (!channel.isEmpty() && !channel.matches("0*[1-9]\\d{0,8}")) {
            throw Inputs.fault(file, "there is no channel '%s'. Give a number from 1 to %d.", channel, channels);
        }
        return chosen(file, "channel", channel.isEmpty() ? 0 : Integer.parseInt(channel), channels, warnings);
    }

    /** As {@link #channelOf}, for time points. */
    public int frameOf(Path file, int frames, Consumer<String> warnings) {
        return chosen(file, "frame", frame, frames, warnings);
    }

    /** Refuses a choice of channel or frame for a file that has only one. */
    public void requireWhole(Path file) {
        channelOf(file, 1, _ -> {});
        frameOf(file, 1, _ -> {});
    }

    private static int chosen(Path file, String what, int stated, int count, Consumer<String> warnings) {
        if (stated < 0 || stated > count) {
            throw Inputs.fault(
                    file, "there is no %s %d, as the file has %d. Give a number from 1 to %3$d.", what, stated, count);
        }
        if (stated == 0 && count > 1) {
            warnings.accept(
                    "the file has " + count + " " + what + "s, and the first is read. Choose one with '" + what + "'.");
        }
        return Math.max(stated - 1, 0);
    }
}
