package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.pictures.TiffDirectory.Tag;
import org.lbw.geometry.internal.scan.ScanOptions;

/** Finds the slices of one channel and frame among the pages of a TIFF file. */
final class TiffStack {
    private TiffStack() {}

    static Pictures read(Path file, ScanOptions options, boolean inFolder, Consumer<String> warnings)
            throws IOException {
        List<TiffDirectory> pages = pages(file);
        TiffDirectory first = pages.getFirst();
        TiffPage model = new TiffPage(first);
        StackDescription description = StackDescription.of(first, pages.size(), warnings);
        Hyperstack stack = description.stack();
        long sliceBytes = 0;
        if (stack.planes() != pages.size()) {
            if (pages.size() == 1 && description.mayBeOnePage() && holds(first, inFolder ? 2 : stack.planes())) {
                sliceBytes = new TiffSamples(first).sliceBytes();
            } else if (inFolder && stack.planes() == stack.slices()) {
                stack = Hyperstack.plain(pages.size());
            } else {
                throw Inputs.fault(
                        file,
                        "its description claims %.0f planes, but it has %d pages. It is cut short, or one part of a"
                                + " stack: copy it again, or name the folder of all the parts.",
                        stack.planes(),
                        pages.size());
            }
        }
        if (stack.planes() > Pictures.MOST_SLICES) {
            throw Pictures.tooMany(file);
        }
        List<Long> chosen = stack.chosen(file, options, model.channels(), warnings);
        int sample = options.channelOf(file, Integer.MAX_VALUE, _ -> {}) % model.channels();
        List<Slice> slices = new ArrayList<>();
        for (long plane : chosen) {
            TiffPage page = sliceBytes > 0 ? model : page(pages, plane, model);
            slices.add(page.slice(sample, plane * sliceBytes, model.tone()));
        }
        return new Pictures(slices, description.spacing());
    }

    /** The pages that are not thumbnails. */
    private static List<TiffDirectory> pages(Path file) throws IOException {
        List<TiffDirectory> all = TiffDirectory.all(file);
        TiffDirectory first = all.getFirst();
        if (first.count(Tag.METAMORPH_PLANES) > all.size() || first.has(Tag.ZEISS_LSM)) {
            throw first.unsupported(
                    "the layout of a " + (first.has(Tag.ZEISS_LSM) ? "Zeiss LSM" : "MetaMorph STK") + " stack");
        }
        List<TiffDirectory> pages = new ArrayList<>();
        for (TiffDirectory page : all) {
            if (!page.isAuxiliary()) {
                pages.add(page);
            }
        }
        if (pages.isEmpty() && first.has(Tag.SUB_DIRECTORIES)) {
            throw first.unsupported("only a thumbnail, with the picture in a subdirectory");
        }
        return pages.isEmpty() ? all : pages;
    }

    /** Whether the file is long enough for so many slices behind its first page's start. */
    private static boolean holds(TiffDirectory first, double slices) throws IOException {
        long[] offsets = first.numbers(Tag.STRIP_OFFSETS);
        return first.number(Tag.COMPRESSION, 1) == 1
                && offsets.length > 0
                && offsets[0] + slices * new TiffSamples(first).sliceBytes() <= Files.size(first.file());
    }

    private static TiffPage page(List<TiffDirectory> pages, long index, TiffPage model) throws IOException {
        if (index < 0 || index >= pages.size()) {
            throw TiffDirectory.damaged(pages.getFirst().file(), "a plane that it describes has no page");
        }
        TiffPage page = new TiffPage(pages.get((int) index));
        if (page.channels() != model.channels()) {
            throw pages.get((int) index).unsupported("other channels than the first page");
        }
        return page;
    }
}
