package org.lbw.geometry.internal.scan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.geometry.internal.io.Inputs;

/**
 * Which values are solid.
 *
 * @param words such as "values above 0"
 * @param isGuess whether the user made no choice, and the file leaves room for doubt
 */
record SolidRule(DoublePredicate test, String words, boolean isGuess) {
    static final String CHOOSE = "Name the 'solid' or the 'pore' values, or give a 'threshold' in the file's values.";

    /** The rule for a scan with these values; none if only the user can say. */
    static Optional<SolidRule> of(Scan scan, Tally all, ScanOptions options, Consumer<String> warnings) {
        List<Double> values = all.values();
        Optional<SolidRule> rule;
        if (options.hasLabels()) {
            rule = Optional.of(ofLabels(scan.file(), all, options, warnings));
        } else if (scan.tone().isPresent()) {
            rule = ofPicture(scan, values, all, options);
        } else if (values.size() == 2 && !options.isThresholdStated()) {
            rule = Optional.of(only(List.of(values.getLast())));
        } else {
            boolean isGrey = values.size() > ValueShares.FEW && all.min() >= 0;
            rule = Optional.of(
                    above(options.basic().threshold().orElse(0)).guessed(isGrey && !options.isThresholdStated()));
        }
        return rule.map(plain -> options.basic().invert() ? plain.inverted() : plain);
    }

    private static SolidRule ofLabels(Path file, Tally all, ScanOptions options, Consumer<String> warnings) {
        if (options.isThresholdStated()) {
            throw Inputs.fault(file, "both labels and a threshold are given. Keep one of them.");
        }
        List<Double> values = all.values();
        List<Double> absent = Stream.concat(options.solid().stream(), options.pore().stream())
                .filter(label -> all.isComplete() && values.stream().noneMatch(value -> names(label, value)))
                .toList();
        if (!absent.isEmpty()) {
            warnings.accept(
                    "no voxel has " + list(absent) + ". Check the labels against those that lbw geometry shows.");
        }
        SolidRule solid = only(options.solid());
        SolidRule notPore = only(options.pore()).inverted();
        if (options.solid().isEmpty() || options.pore().isEmpty()) {
            return options.solid().isEmpty() ? notPore : solid;
        }
        for (double value : values) {
            if (solid.test.test(value) != notPore.test.test(value)) {
                throw Inputs.fault(
                        file,
                        "the value %s is named as %s. Name each value once, or give only 'solid' or only 'pore'.",
                        ValueShares.text(value),
                        solid.test.test(value) ? "both solid and pore" : "neither solid nor pore");
            }
        }
        return solid;
    }

    private static Optional<SolidRule> ofPicture(Scan scan, List<Double> values, Tally all, ScanOptions options) {
        Tone tone = scan.tone().orElseThrow();
        if (options.isThresholdStated()) {
            return Optional.of(
                    ofThreshold(tone, values, options.basic().threshold().orElseThrow()));
        }
        if (values.size() == 2 && tone.lightness(all.min()) != tone.lightness(all.max())) {
            boolean lowIsDark = tone.lightness(all.min()) < tone.lightness(all.max());
            return Optional.of(only(List.of(lowIsDark ? all.min() : all.max())));
        }
        // Filters leave values a little outside a scale from 0 to 1.
        boolean hasMiddle = tone.hasScale() || all.min() > -0.5 && all.max() < 1.5;
        boolean isStack = scan.layout().size().z() > 1;
        return Optional.of(darkerThan(tone, 0.5).guessed(isStack)).filter(_ -> hasMiddle);
    }

    /** A threshold up to 1 is a lightness, unless the picture has no grey scale, or holds labels such as 0, 1 and 2. */
    private static SolidRule ofThreshold(Tone tone, List<Double> values, double threshold) {
        if (tone.hasScale() && threshold > 0 && threshold <= 1) {
            SolidRule darker = darkerThan(tone, threshold);
            long solid = values.stream().filter(darker.test::test).count();
            boolean areLabels = values.size() <= ValueShares.FEW && values.containsAll(List.of(0.0, 1.0));
            if (!areLabels || solid % values.size() != 0) {
                return darker;
            }
        }
        boolean falls = !values.isEmpty() && tone.lightness(values.getFirst()) > tone.lightness(values.getLast());
        return falls || tone.zeroIsWhite() ? above(threshold) : below(threshold);
    }

    private static SolidRule darkerThan(Tone tone, double lightness) {
        String words = tone.palette().isEmpty()
                ? (tone.zeroIsWhite() ? above((1 - lightness) * tone.top()) : below(lightness * tone.top())).words
                : "colours darker than " + ValueShares.text(lightness) + " of white";
        return new SolidRule(value -> tone.lightness(value) < lightness, words, false);
    }

    private static SolidRule above(double level) {
        return new SolidRule(value -> value > level, "values above " + ValueShares.text(level), false);
    }

    private static SolidRule below(double level) {
        return new SolidRule(value -> value < level, "values below " + ValueShares.text(level), false);
    }

    private static SolidRule only(List<Double> labels) {
        double[] named = labels.stream().mapToDouble(label -> label).toArray();
        DoublePredicate test = value -> {
            for (double label : named) {
                if (names(label, value)) {
                    return true;
                }
            }
            return false;
        };
        return new SolidRule(test, list(labels), false);
    }

    /** The label 0.1 also names the nearest number of single precision. */
    private static boolean names(double label, double value) {
        return label == value || (float) label == value && (label != Math.rint(label) || Math.abs(label) >= 1e15);
    }

    private static String list(List<Double> labels) {
        return (labels.size() == 1 ? "the value " : "the values ")
                + labels.stream().map(ValueShares::text).collect(Collectors.joining(", "));
    }

    private SolidRule inverted() {
        String but = "all but ";
        return new SolidRule(
                test.negate(), words.startsWith(but) ? words.substring(but.length()) : but + words, isGuess);
    }

    private SolidRule guessed(boolean doubtful) {
        return new SolidRule(test, words, doubtful);
    }
}
