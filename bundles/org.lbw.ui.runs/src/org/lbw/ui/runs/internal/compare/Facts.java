package org.lbw.ui.runs.internal.compare;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.eclipse.emf.ecore.EObject;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.problem.InputException;
import org.lbw.runs.internal.store.RunFiles;
import org.lbw.runs.internal.store.StoredRun;
import org.lbw.runs.internal.store.Summary;
import org.lbw.ui.live.internal.source.Wording;
import org.lbw.ui.runs.internal.support.Background;

/** All that is known of a run's case, of how it was run and of what came out, as text by part and by name. */
record Facts(Map<Key, String> values) {
    /** What a fact is about, such as "Parameter Re" and "Value". */
    record Key(String part, String name) {}

    /** One fact of several runs; a value is empty where a run has no such thing. */
    record Line(Key key, List<String> values) {
        boolean differs() {
            return values.stream().distinct().count() > 1;
        }
    }

    static Facts of(StoredRun run) throws IOException {
        Map<Key, String> values = new LinkedHashMap<>();
        try {
            add(CaseFiles.read(run.caseFile()), "", values);
        } catch (InputException e) {
            values.put(new Key("Case", "Cannot be read"), Background.describe(e));
        }
        Path steering = run.folder().resolve(RunFiles.STEERING);
        values.put(new Key("Run", "Steering"), Files.exists(steering) ? "steered, " + checksum(steering) : "none");
        Summary summary = run.summary();
        values.put(new Key("Run", "Status"), summary.status());
        summary.warnings()
                .forEach(warning -> values.merge(
                        new Key("Warning", warning.kind()), warning.sentences(), (one, next) -> one + " " + next));
        values.put(new Key("Run", "Steps"), Long.toString(summary.steps()));
        values.put(new Key("Run", "Cells"), Long.toString(summary.cells()));
        values.put(new Key("Run", "Seed"), Long.toString(summary.setup().seed()));
        values.put(new Key("Run", "Precision"), summary.setup().precision());
        summary.setup().versions().forEach((name, version) -> values.put(new Key("Version", name), version));
        summary.parameters().forEach((name, value) -> values.put(new Key("Evaluated", name), text(value)));
        summary.results().forEach((name, value) -> values.put(new Key("Result", name), text(value)));
        return new Facts(values);
    }

    /** The facts of all runs, those of one part together. */
    static List<Line> table(List<Facts> runs) {
        Map<String, List<Key>> parts = runs.stream()
                .flatMap(run -> run.values().keySet().stream())
                .distinct()
                .collect(Collectors.groupingBy(Key::part, LinkedHashMap::new, Collectors.toList()));
        return parts.values().stream()
                .flatMap(List::stream)
                .map(key -> new Line(
                        key,
                        runs.stream()
                                .map(run -> run.values().getOrDefault(key, ""))
                                .toList()))
                .toList();
    }

    /** Elements are matched by name, and those without one by their place among their like. */
    private static void add(EObject element, String path, Map<Key, String> values) throws IOException {
        String part = path.isEmpty() ? "Case" : path;
        if (element.eContainer() != null
                && element.eClass() != element.eContainmentFeature().getEReferenceType()) {
            values.put(new Key(part, "Kind"), Settings.label(element.eClass()));
        }
        for (Setting setting : Settings.of(element.eClass())) {
            String text = setting.text(element);
            if (!text.isEmpty() && !setting.feature().getName().equals("name")) {
                values.put(
                        new Key(part, setting.label()),
                        setting.isFile() ? text + ", " + checksum(CaseFiles.resolve(element, text)) : text);
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        for (EObject child : element.eContents()) {
            String title = (Setting.of(child.eContainmentFeature()).xmlName() + " " + Settings.name(child)).strip();
            int count = counts.merge(title, 1, Integer::sum);
            add(child, (path.isEmpty() ? "" : path + " › ") + title + (count > 1 ? " " + count : ""), values);
        }
    }

    /** Tells files of one name apart. A folder counts with all that is in it. */
    private static String checksum(Path path) throws IOException {
        if (!Files.exists(path)) {
            return "missing";
        }
        CRC32C sum = new CRC32C();
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream in = new java.util.zip.CheckedInputStream(Files.newInputStream(file), sum)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        return String.format(Locale.ROOT, "checksum %08x", sum.getValue());
    }

    private static String text(Summary.Value value) {
        String error = value.uncertainty() == null ? "" : " ± " + Wording.number(value.uncertainty(), 2);
        return (Wording.number(Objects.requireNonNullElse(value.value(), Double.NaN), 10) + error + " "
                        + Wording.shortUnit(value.unit()))
                .strip();
    }
}
