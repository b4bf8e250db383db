package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lbw.geometry.ReadOptions;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.SampleType;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;

/** An array with no header. Its size is stated by the user, or in the file's name as in rock_200x200x100.raw. */
public final class RawReader implements ScanReader {
    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "raw", "bin", "dat");
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        if (Inputs.hasExtension(file, "dat") && TextVoxelReader.looksLikeText(file)) {
            return new TextVoxelReader().open(file, options);
        }
        options.requireWhole(file);
        ReadOptions basic = options.basic();
        String typeName = basic.sampleType().isBlank() ? "uint8" : basic.sampleType();
        SampleType type = SampleType.named(typeName)
                .orElseThrow(() -> Inputs.fault(
                        file,
                        "'%s' is no sample type. Use one such as uint8, int16, float32 or, for big-endian, uint16be.",
                        typeName));
        Layout layout = VoxelArray.layout(file, basic, VoxelArray.statedSize(file, basic));
        if (VoxelArray.bytes(layout, type) != Files.size(file)) {
            throw Inputs.fault(
                    file,
                    "%s values of type %s take %.0f bytes, but the file has %d. Correct the size or the sample type.",
                    Layout.text(layout.size()),
                    typeName,
                    VoxelArray.bytes(layout, type),
                    Files.size(file));
        }
        return VoxelArray.scan(file, 0, type, layout);
    }
}
