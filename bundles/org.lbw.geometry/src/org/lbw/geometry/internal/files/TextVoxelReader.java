package org.lbw.geometry.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lbw.geometry.internal.io.Inputs;
import org.lbw.geometry.internal.io.Numbers;
import org.lbw.geometry.internal.io.TextNumbers;
import org.lbw.geometry.internal.scan.Layout;
import org.lbw.geometry.internal.scan.Scan;
import org.lbw.geometry.internal.scan.ScanOptions;
import org.lbw.geometry.internal.scan.ScanReader;

/**
 * Voxels as numbers in text. The size is stated by the user, in the file's name or on its first line. Failing that, a
 * cube or a table is taken for what it seems, with a warning.
 */
public final class TextVoxelReader implements ScanReader {
    private static final int SNIFFED = 1 << 16;
    private static final Pattern NUMERIC = Pattern.compile("[-+.,;\\deEdD\\s\uFEFF]*+");
    /** Commas within words that something else parts. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d++[;\\s]++[-+]?\\d");

    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d\\.?[,;\\s]++[-+.\\d]");

    /**
     * @param first the numbers on the first line, if they are up to three
     * @param columns how many are on every line; 0 if that differs
     */
    private record Census(long count, List<Double> first, long columns) {
        /** The size on the first line, if it accounts for all that follows. */
        List<Integer> declared() {
            boolean fits = first.size() > 1
                    && first.stream().allMatch(n -> n >= 1 && n < 1e9 && n == Math.rint(n))
                    && first.stream().reduce(1.0, (a, b) -> a * b) == count - first.size();
            return fits ? first.stream().map(Double::intValue).toList() : List.of();
        }
    }

    @Override
    public boolean accepts(Path file) {
        return Inputs.hasExtension(file, "txt", "csv");
    }

    /** Whether a file starts with nothing but remarks, numbers and what parts them. */
    static boolean looksLikeText(Path file) throws IOException {
        String text = start(file);
        return NUMERIC.matcher(text).matches() && TWO_NUMBERS.matcher(text).find();
    }

    /** Without remarks. */
    private static String start(Path file) throws IOException {
        char[] start = new char[SNIFFED];
        try (Reader reader = Inputs.text(file)) {
            return new String(start, 0, Math.max(reader.read(start), 0)).replaceAll("#[^\\x00-\\x08\\n\\r]*+", "");
        }
    }

    @Override
    public Scan open(Path file, ScanOptions options) throws IOException {
        options.requireWhole(file);
        refuseWhatWouldBeMisread(file);
        Census census = census(file);
        List<String> warnings = new ArrayList<>();
        List<Integer> stated = VoxelArray.statedSize(file, options.basic());
        List<Integer> declared = product(stated) == census.count() ? List.of() : census.declared();
        List<Integer> size = stated.isEmpty() ? declared : stated;
        if (size.isEmpty()) {
            size = guess(file, census, options, warnings);
        }
        if (product(size) != census.count() - declared.size()) {
            throw Inputs.fault(
                    file,
                    "the file is text with %d numbers, but a size of %s needs %.0f. Correct the size.",
                    census.count(),
                    size,
                    product(size));
        }
        Layout layout = VoxelArray.layout(file, options.basic(), size);
        if (!options.isOrderStated() && layout.size().z() > 1) {
            warnings.add("text does not say in which order its voxels come, and x is taken to run fastest. State the"
                    + " order: zyx for that, or xyz for z fastest, as Palabos has it.");
        }
        return new Scan(file, layout, Optional.empty(), Optional.empty(), warnings, sink -> {
            try (Reader reader = Inputs.text(file)) {
                Numbers numbers = new TextNumbers(file, reader, false);
                numbers.next(new double[3], declared.size());
                numbers.transferAll(file, layout.count(), sink);
            }
        });
    }

    /** Both would be taken for further voxels. */
    private static void refuseWhatWouldBeMisread(Path file) throws IOException {
        List<String> lines = start(file)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.stream().anyMatch(DECIMAL_COMMA.asPredicate())) {
            throw Inputs.fault(file, "the numbers seem to have decimal commas. Save them with decimal points.");
        }
        List<String> first = lines.stream()
                .limit(1)
                .flatMap(line -> Stream.of(line.split("[,;\\s]+")))
                .filter(word -> !word.isEmpty())
                .toList();
        boolean counts = first.size() > 2
                && IntStream.range(0, first.size()).allMatch(i -> first.get(i).equals(Integer.toString(i)));
        String last = Integer.toString(first.size() - 1);
        if (counts
                && lines.size() > 1
                && !List.of(lines.get(1).split("[,;\\s]+")).contains(last)) {
            throw Inputs.fault(
                    file,
                    "the first line numbers the columns, as pandas does. Save the table with header=False and index=False.");
        }
    }

    private static double product(List<Integer> size) {
        return size.isEmpty() ? -1 : size.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b);
    }

    private static List<Integer> guess(Path file, Census census, ScanOptions options, List<String> warnings) {
        long count = census.count();
        long columns = census.columns();
        int side = (int) Math.round(Math.cbrt((double) count));
        boolean isTable = columns > 1 && columns < count;
        List<Integer> size;
        if (side > 1
                && (long) side * side * side == count
                && (!isTable || columns == side || count == columns * side)) {
            size = List.of(side, side, side);
        } else if (isTable && count < Integer.MAX_VALUE) {
            size = List.of((int) columns, (int) (count / columns));
            size = VoxelArray.axes(file, options.basic(), 2).getFirst() == 0 ? size.reversed() : size;
        } else {
            throw Inputs.fault(
                    file,
                    "the file is text with %d numbers, and does not say how many voxels lie along each axis. State the"
                            + " numbers along x, y and z, or put them in its name, as in rock_200x200x100.dat.",
                    count);
        }
        warnings.add("its " + count + " numbers are taken for "
                + size.stream().map(String::valueOf).collect(Collectors.joining(" x ")) + " voxels. State the size.");
        return size;
    }

    private static Census census(Path file) throws IOException {
        try (Reader reader = Inputs.text(file)) {
            TextNumbers numbers = new TextNumbers(file, reader, false);
            List<Double> first = new ArrayList<>();
            double[] one = new double[1];
            long count = 0;
            long onFirst = 0;
            long lines = 0;
            boolean even = true;
            for (int line = 0; numbers.next(one, 1) == 1; count++) {
                if (numbers.line() != line) {
                    even &= count == lines * onFirst;
                    line = numbers.line();
                    lines++;
                }
                if (lines == 1 && onFirst++ < 3) {
                    first.add(one[0]);
                }
            }
            return new Census(count, onFirst > 3 ? List.of() : first, even && count == lines * onFirst ? onFirst : 0);
        }
    }
}
