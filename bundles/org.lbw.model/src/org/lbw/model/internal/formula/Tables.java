package org.lbw.model.internal.formula;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.DataTable;
import org.lbw.model.NumberType;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.table.NumberTable;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Quantity;

/** The tables of a case. Each file is read when a formula first calls it. */
public final class Tables {
    private static final int MOST_KEPT = 16;

    /**
     * The files that were read last, by their content and by how it is taken, since a case is evaluated many times as it is
     * edited or varied.
     */
    private static final SequencedMap<List<String>, SoftReference<TableGrid>> KEPT = new LinkedHashMap<>();

    private final Parameters parameters;
    private final Map<String, DataTable> declared = new LinkedHashMap<>();
    private final Map<String, TableFunction> functions = new HashMap<>();

    Tables(Parameters parameters) {
        this.parameters = parameters;
        parameters.root().getTables().forEach(table -> declared.putIfAbsent(Settings.name(table), table));
    }

    /** The name under which a table's period is evaluated among the parameters. No formula can spell it. */
    static String periodOf(String table) {
        return "the period of " + table;
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(declared.keySet());
    }

    /** @throws InputException if the table of that name, or its file, is at fault */
    public synchronized Optional<TableFunction> find(String name) {
        return Optional.ofNullable(declared.get(name)).map(table -> functions.computeIfAbsent(name, _ -> read(table)));
    }

    private TableFunction read(DataTable table) {
        if (Setting.of(Literals.DATA_TABLE__FILE).text(table).isBlank()) {
            throw new InputException(Settings.missing(table, Literals.DATA_TABLE__FILE));
        }
        Optional<Quantity> period = parameters.find(periodOf(Settings.name(table)));
        if (period.isEmpty() && Formulas.isGiven(table, Literals.DATA_TABLE__PERIOD)) {
            throw new InputException(
                    table,
                    Literals.DATA_TABLE__PERIOD,
                    "the period of " + Settings.describe(table) + " has an error.",
                    "Mend that first.");
        }
        try {
            return new TableFunction(
                    table, grid(table), period, parameters.root().getPrecision() == NumberType.FLOAT);
        } catch (InputException fault) {
            throw new InputException(fault.problems().stream()
                    .map(problem -> owned(problem, table))
                    .toList());
        }
    }

    /** What is said of a table's file, as a problem of the element that names it. */
    public static Problem owned(Problem problem, DataTable table) {
        if (problem.element() != null) {
            return problem;
        }
        Location place = problem.location();
        Problem own = Problem.error(
                        table,
                        Literals.DATA_TABLE__FILE,
                        table.getFile() + (place.line() > 0 ? ":" + place.line() : "") + ": " + problem.cause(),
                        problem.remedy())
                .ofKind(problem.kind());
        return problem.isError() ? own : own.asWarning();
    }

    private TableGrid grid(DataTable table) {
        Path file = CaseFiles.resolve(table, table.getFile().strip());
        byte[] bytes = NumberTable.bytes(file);
        List<String> key = Stream.concat(
                        Stream.of(digest(bytes), Boolean.toString(parameters.isSi())),
                        Stream.of(
                                        Literals.DATA_TABLE__ARGUMENT,
                                        Literals.DATA_TABLE__VALUE,
                                        Literals.DATA_TABLE__ARGUMENT_UNIT,
                                        Literals.DATA_TABLE__UNIT)
                                .map(attribute -> Setting.of(attribute).text(table)))
                .toList();
        // One file at a time, so that the runs of a study do not all read the same one into one heap.
        synchronized (KEPT) {
            TableGrid grid = Optional.ofNullable(KEPT.get(key))
                    .map(SoftReference::get)
                    .orElseGet(() -> TableGrid.of(table, NumberTable.read(bytes, file.toString()), parameters.isSi()));
            KEPT.putLast(key, new SoftReference<>(grid));
            if (KEPT.size() > MOST_KEPT) {
                KEPT.pollFirstEntry();
            }
            return grid;
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java has SHA-256", absent);
        }
    }
}
