package org.lbw.geometry.internal.pictures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.XmlTags;
import org.lbw.geometry.internal.pictures.TiffDirectory.Tag;
import org.lbw.geometry.internal.scan.Spacing;
import org.lbw.geometry.internal.shapes.Point;

/** The XML by which an OME-TIFF file describes its planes. */
final class OmeDescription {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?OME[\\s>]");

    private OmeDescription() {}

    static boolean isOme(String description) {
        return ROOT.matcher(description).find();
    }

    static StackDescription read(TiffDirectory first, String xml, int pages) throws IOException {
        Path file = first.file();
        XmlTags reader = new XmlTags(file, new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        List<Map<String, String>> images = new ArrayList<>();
        List<Map<String, String>> placements = new ArrayList<>();
        Set<String> files = new HashSet<>();
        for (Optional<XmlTags.Tag> tag = reader.next(); tag.isPresent(); tag = reader.next()) {
            Map<String, String> attributes = tag.get().attributes();
            switch (tag.get().name().replaceFirst("^\\w+:", "")) {
                case "Pixels" -> images.add(attributes);
                case "TiffData" -> placements.add(attributes);
                case "UUID" -> files.add(attributes.getOrDefault("FileName", ""));
                default -> {}
            }
        }
        if (images.size() != 1) {
            throw Inputs.fault(
                    file,
                    "the OME-TIFF file describes %d images. Export the one scan as a file of its own.",
                    images.size());
        }
        Map<String, String> pixels = images.getFirst();
        Hyperstack stack = stack(first, pixels);
        if (files.size() > 1 && stack.planes() > stack.slices()) {
            throw Inputs.fault(
                    file,
                    "the OME-TIFF image has channels or frames in %d files. Export it as one file.",
                    files.size());
        }
        Map<Long, Long> placed = files.size() > 1 ? Map.of() : placed(file, stack, placements, pages);
        return new StackDescription(
                new Hyperstack(stack.order(), stack.slices(), stack.channels(), stack.frames(), placed),
                spacing(pixels),
                false);
    }

    private static Hyperstack stack(TiffDirectory first, Map<String, String> pixels) throws IOException {
        Path file = first.file();
        String order = pixels.getOrDefault("DimensionOrder", "");
        if (!order.matches("XY(ZCT|ZTC|CZT|CTZ|TZC|TCZ)")) {
            throw TiffDirectory.damaged(file, "its DimensionOrder is '" + order + "'");
        }
        // SizeC counts the samples in a pixel too.
        int channels = Math.ceilDiv(StackDescription.count(file, pixels, "SizeC"), first.number(Tag.SAMPLES, 1));
        return new Hyperstack(
                order.substring(2),
                StackDescription.count(file, pixels, "SizeZ"),
                channels,
                StackDescription.count(file, pixels, "SizeT"),
                Map.of());
    }

    private static Map<Long, Long> placed(
            Path file, Hyperstack stack, List<Map<String, String>> placements, int pages) {
        Map<Long, Long> placed = new HashMap<>();
        for (Map<String, String> data : placements) {
            long plane = stack.plane(
                    index(file, data, "FirstZ", 0), index(file, data, "FirstC", 0), index(file, data, "FirstT", 0));
            long page = index(file, data, "IFD", 0);
            long count = index(file, data, "PlaneCount", data.containsKey("IFD") ? 1 : pages);
            for (int i = 0; i < Math.min(count, pages); i++) {
                if (placed.put(plane + i, page + i) != null || placed.size() > pages) {
                    throw TiffDirectory.damaged(file, "its description places more planes than it has pages");
                }
            }
        }
        return placed;
    }

    private static long index(Path file, Map<String, String> data, String key, int usual) {
        if (!data.containsKey(key)) {
            return usual;
        }
        return "0".equals(data.get(key)) ? 0 : StackDescription.count(file, data, key);
    }

    private static Optional<Spacing> spacing(Map<String, String> pixels) {
        Point sides = Point.ZERO;
        List<String> units = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            String own = "PhysicalSize" + (char) ('X' + axis);
            String key = pixels.containsKey(own) ? own : "PhysicalSizeX";
            sides = sides.with(axis, StackDescription.length(pixels.getOrDefault(key, "")));
            units.add(pixels.getOrDefault(key + "Unit", "um"));
        }
        return StackDescription.spacing(sides, units);
    }
}
