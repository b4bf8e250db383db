package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.geometry.GeometryReader;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.Voxels;

/** An array with no header. Its size is stated by the user, or in the file's name as in rock_200x200x100.raw. */
public final class RawReader implements GeometryReader {
    private static final Pattern SIZE = Pattern.compile("(?<!\\d)(\\d{1,9})[xX](\\d{1,9})(?:[xX](\\d{1,9}))?(?!\\d)");

    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "raw", "bin", "dat");
    }

    @Override
    public Voxels read(Path file, ReadOptions options) throws IOException {
        String typeName = options.sampleType().isBlank() ? "uint8" : options.sampleType();
        SampleType type = SampleType.named(typeName)
                .orElseThrow(() -> Inputs.fault(
                        file,
                        "'%s' is no sample type. Use one such as uint8, int16, float32 or, for big-endian, uint16be.",
                        typeName));
        List<Integer> size = new ArrayList<>(options.size().isEmpty() ? sizeInName(file) : options.size());
        if (size.isEmpty() || size.size() > 3 || size.stream().anyMatch(count -> count < 1)) {
            throw Inputs.fault(
                    file,
                    "a raw file does not say how many voxels it has. State the numbers along x, y and z, or put"
                            + " them in its name, as in rock_200x200x100.raw.");
        }
        List<Integer> axes = VoxelArray.axes(file, options, size.size());
        while (size.size() < 3) {
            size.add(1);
        }
        VoxelArray array = new VoxelArray(file, type, axes, size);
        try (FileChannel channel = FileChannel.open(file)) {
            if (array.bytes() != channel.size()) {
                throw Inputs.fault(
                        file,
                        "%d x %d x %d values of type %s take %.0f bytes, but the file has %d. Correct the size or"
                                + " the sample type.",
                        size.get(0),
                        size.get(1),
                        size.get(2),
                        typeName,
                        array.bytes(),
                        channel.size());
            }
            return array.read(channel, options);
        }
    }

    private static List<Integer> sizeInName(Path file) {
        Matcher match = SIZE.matcher(String.valueOf(file.getFileName()));
        List<Integer> size = new ArrayList<>();
        if (match.find()) {
            for (int group = 1; group <= 3 && match.group(group) != null; group++) {
                size.add(Integer.valueOf(match.group(group)));
            }
        }
        return size;
    }
}
