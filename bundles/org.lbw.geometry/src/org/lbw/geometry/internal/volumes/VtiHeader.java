package org.lbw.geometry.internal.volumes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.XmlTags;

/**
 * The XML of a .vti file.
 *
 * @param attributes those of the elements VTKFile, ImageData, Piece and AppendedData, which share no name
 * @param appended the offset of the appended data; -1 if there is none
 */
record VtiHeader(Map<String, String> attributes, List<DataArray> arrays, int pieces, long appended) {
    private static final int MOST_ARRAYS = 10_000;

    /**
     * @param isActive whether the file marks it as its scalars
     * @param inline the offset of the text in the element; -1 if there is none
     */
    record DataArray(Map<String, String> attributes, boolean ofCells, boolean isActive, long inline) {
        String name() {
            return attributes.getOrDefault("Name", "");
        }
    }

    static VtiHeader read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            XmlTags tags = new XmlTags(file, in);
            Map<String, String> attributes = new HashMap<>();
            List<DataArray> arrays = new ArrayList<>();
            int pieces = 0;
            for (Optional<XmlTags.Tag> next = tags.next(); next.isPresent(); next = tags.next()) {
                XmlTags.Tag tag = next.get();
                switch (tag.name()) {
                    case "VTKFile", "ImageData", "Piece" -> {
                        attributes.putAll(tag.attributes());
                        pieces += tag.name().equals("Piece") ? 1 : 0;
                    }
                    case "PointData", "CellData" -> addArrays(file, tags, tag, arrays);
                    case "AppendedData" -> {
                        attributes.putAll(tag.attributes());
                        return new VtiHeader(attributes, arrays, pieces, tags.after('_'));
                    }
                    default -> {}
                }
            }
            return new VtiHeader(attributes, arrays, pieces, -1);
        }
    }

    private static void addArrays(Path file, XmlTags tags, XmlTags.Tag group, List<DataArray> arrays)
            throws IOException {
        for (XmlTags.Tag tag = group; !group.isEmpty() && !tag.name().equals("/" + group.name()); ) {
            tag = next(file, tags);
            if (tag.name().equals("DataArray")) {
                boolean isActive = tag.attributes()
                        .getOrDefault("Name", "")
                        .equals(group.attributes().get("Scalars"));
                long inline = tag.isEmpty() ? -1 : text(file, tags);
                arrays.add(new DataArray(tag.attributes(), group.name().equals("CellData"), isActive, inline));
            }
            if (arrays.size() > MOST_ARRAYS) {
                throw Inputs.fault(file, "it has more than %d arrays. Save only the one with the voxels.", MOST_ARRAYS);
            }
        }
    }

    /** The offset of an array's own text, before or after the notes that VTK nests in it. */
    private static long text(Path file, XmlTags tags) throws IOException {
        long text = -1;
        for (int depth = 0; depth >= 0; ) {
            XmlTags.Tag tag = next(file, tags);
            text = text < 0 && depth == 0 ? tag.textBefore() : text;
            if (!tag.isEmpty() && !tag.name().startsWith("!")) {
                depth += tag.name().startsWith("/") ? -1 : 1;
            }
        }
        return text;
    }

    private static XmlTags.Tag next(Path file, XmlTags tags) throws IOException {
        return tags.next().orElseThrow(() -> Inputs.fault(file, "the file is cut short. Copy or save it again."));
    }

    String get(String name, String usual) {
        return attributes.getOrDefault(name, usual);
    }
}
