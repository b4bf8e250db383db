package org.lbw.geometry.internal.pictures;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.geometry.GeometryException;
import org.lbw.geometry.internal.io.Inputs;

/**
 * The tags of one page of a TIFF or BigTIFF file, as far as they matter here.
 *
 * @param index its place in the file's chain of pages, from 0
 */
record TiffDirectory(Path file, int index, ByteOrder order, boolean isBig, Map<Tag, Entry> entries) {
    enum Tag {
        SUBFILE_KIND(254),
        OLD_SUBFILE_KIND(255),
        WIDTH(256),
        HEIGHT(257),
        BITS(258),
        COMPRESSION(259),
        PHOTOMETRIC(262),
        FILL_ORDER(266),
        DESCRIPTION(270),
        STRIP_OFFSETS(273),
        ORIENTATION(274),
        SAMPLES(277),
        ROWS_PER_STRIP(278),
        STRIP_BYTES(279),
        X_RESOLUTION(282),
        Y_RESOLUTION(283),
        PLANAR(284),
        PREDICTOR(317),
        COLOUR_MAP(320),
        TILE_WIDTH(322),
        TILE_HEIGHT(323),
        TILE_OFFSETS(324),
        TILE_BYTES(325),
        SUB_DIRECTORIES(330),
        EXTRA_SAMPLES(338),
        SAMPLE_FORMAT(339),
        DEPTH(32997),
        METAMORPH_PLANES(33629),
        ZEISS_LSM(34412);

        private static final Map<Integer, Tag> BY_NUMBER =
                Stream.of(values()).collect(Collectors.toMap(tag -> tag.number, tag -> tag));

        private final int number;

        Tag(int number) {
            this.number = number;
        }
    }

    /** @param field the values if they fit in the entry, and else their offset in the file */
    record Entry(int type, long count, byte[] field) {}

    /** The bytes of a value, by the number of its type. A fraction counts as its two halves. */
    private static final int[] BYTES = {0, 1, 1, 2, 4, 4, 1, 1, 2, 4, 4, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FRACTION = 5;

    static boolean isTiff(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("II[*+]\0|MM\0[*+]");
        }
    }

    static List<TiffDirectory> all(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer start = bytes(file, channel, 0, 8);
            ByteOrder order = start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            boolean isBig = start.order(order).getShort(2) == '+';
            int word = isBig ? 8 : 4;
            int head = isBig ? 8 : 2;
            long next = unsigned(bytes(file, channel, word, word).order(order), word);
            List<TiffDirectory> all = new ArrayList<>();
            Set<Long> seen = new HashSet<>();
            while (next != 0 || all.isEmpty()) {
                long count = unsigned(bytes(file, channel, next, head).order(order), head);
                if (!seen.add(next) || count < 1 || count > 4096) {
                    throw damaged(file, "the directory of page " + (all.size() + 1) + " is damaged");
                }
                if (all.size() == Pictures.MOST_SLICES) {
                    throw Pictures.tooMany(file);
                }
                ByteBuffer table = bytes(file, channel, next + head, count * (4 + 2 * word) + word)
                        .order(order);
                all.add(new TiffDirectory(file, all.size(), order, isBig, entries(table, count, word)));
                next = unsigned(table, word);
            }
            return all;
        }
    }

    private static Map<Tag, Entry> entries(ByteBuffer table, long count, int word) {
        Map<Tag, Entry> entries = new EnumMap<>(Tag.class);
        for (int i = 0; i < count; i++) {
            Tag tag = Tag.BY_NUMBER.get((int) unsigned(table, 2));
            Entry entry = new Entry((int) unsigned(table, 2), unsigned(table, word), new byte[word]);
            table.get(entry.field());
            if (tag != null) {
                // Of two descriptions, the first is the one that tells the stack's shape.
                entries.putIfAbsent(tag, entry);
            }
        }
        return entries;
    }

    boolean has(Tag tag) {
        return entries.containsKey(tag);
    }

    long count(Tag tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.count();
    }

    /** The values of a tag; none if it is absent. */
    long[] numbers(Tag tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new long[0];
        }
        ByteBuffer values = content(tag, entry);
        long[] numbers = new long[values.remaining() / BYTES[entry.type()]];
        Arrays.setAll(numbers, _ -> unsigned(values, BYTES[entry.type()]));
        return numbers;
    }

    /** The value of a tag. One that has a value for each sample must have the same for all. */
    int number(Tag tag, int usual) throws IOException {
        long[] numbers = numbers(tag);
        if (Arrays.stream(numbers).anyMatch(number -> number != numbers[0])) {
            throw unsupported("samples that differ in tag " + tag.number);
        }
        return numbers.length == 0 ? usual : Math.clamp(numbers[0], 0, Integer.MAX_VALUE);
    }

    /** The value of a tag that is a fraction; 1 if it is absent. */
    double fraction(Tag tag) throws IOException {
        long[] halves = numbers(tag);
        return halves.length == 2 ? (double) halves[0] / halves[1] : 1;
    }

    String description() throws IOException {
        Entry entry = entries.get(Tag.DESCRIPTION);
        return entry == null
                ? ""
                : StandardCharsets.UTF_8
                        .decode(content(Tag.DESCRIPTION, entry))
                        .toString()
                        .replace("\0", "");
    }

    /** Whether the page is a thumbnail, a level of a pyramid, or a mask of transparency. */
    boolean isAuxiliary() throws IOException {
        return (number(Tag.SUBFILE_KIND, 0) & 0b101) != 0 || number(Tag.OLD_SUBFILE_KIND, 1) == 2;
    }

    GeometryException unsupported(String what) {
        return Inputs.fault(
                file,
                "page %d has %s, which cannot be read. Save the scan as a plain TIFF stack, with no compression or with"
                        + " Deflate or LZW.",
                index + 1,
                what);
    }

    static GeometryException damaged(Path file, String cause) {
        return Inputs.fault(file, "the TIFF file cannot be read, as %s. Copy or save it again.", cause);
    }

    private ByteBuffer content(Tag tag, Entry entry) throws IOException {
        int size = entry.type() < BYTES.length ? BYTES[entry.type()] : 0;
        if (size == 0 || entry.count() < 0 || entry.count() > 1 << 27) {
            throw damaged(file, "tag " + tag.number + " of page " + (index + 1) + " is damaged");
        }
        long length = entry.count() * size * (entry.type() == FRACTION ? 2 : 1);
        ByteBuffer field = ByteBuffer.wrap(entry.field()).order(order);
        if (length <= field.limit()) {
            return field.limit((int) length);
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return bytes(file, channel, unsigned(field, field.limit()), length).order(order);
        }
    }

    private static ByteBuffer bytes(Path file, FileChannel channel, long offset, long length) throws IOException {
        if (offset < 0 || offset > channel.size() - length) {
            throw damaged(file, "it is cut short");
        }
        Inputs.requireMemory(file, "its tags", 10.0 * length);
        return Inputs.next(channel.position(offset), (int) length);
    }

    private static long unsigned(ByteBuffer buffer, int bytes) {
        return switch (bytes) {
            case 1 -> Byte.toUnsignedLong(buffer.get());
            case 2 -> Short.toUnsignedLong(buffer.getShort());
            case 4 -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }
}
