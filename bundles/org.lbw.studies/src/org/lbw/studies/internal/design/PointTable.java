package org.lbw.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.lbw.runs.internal.io.TextTable;
import org.lbw.studies.internal.model.Table;

/** Reads the points of a study from a table whose header names what is set. */
final class PointTable {
    /** A name, and perhaps a unit in brackets. */
    private static final Pattern HEADING = Pattern.compile("(.*?) *(?:[\\[(]([^\\[\\]]+)[\\])])?", Pattern.DOTALL);

    private record Column(int index, String name, String unit) {}

    private final List<String> settable;

    private PointTable(List<String> settable) {
        this.settable = settable;
    }

    static Axis read(Table source, List<String> settable) {
        PointTable reader = new PointTable(settable);
        TextTable table = TextTable.read(CaseFiles.resolve(source, source.getFile()), reader::score);
        if (table.rows().size() < 2) {
            throw new InputException(Problem.error(
                    new Location(
                            table.file(),
                            table.rows().isEmpty() ? 0 : table.rows().getFirst().line()),
                    table.rows().isEmpty()
                            ? "no row names a parameter or setting of the case."
                            : "there is no row below the header.",
                    "Write a header of names, and a row of values for each run. The case has: "
                            + Spelling.list(settable) + "."));
        }
        refuseValuesAbove(table);
        List<Column> columns = reader.columns(table);
        List<List<String>> rows = table.rows().stream()
                .skip(1)
                .map(row -> values(table, columns, row))
                .toList();
        return new Axis(source, columns.stream().map(Column::name).toList(), rows);
    }

    private static void refuseValuesAbove(TextTable table) {
        for (TextTable.Row title : table.titles()) {
            if (title.cells().stream().allMatch(cell -> cell.isEmpty() || TextTable.isNumber(cell))) {
                throw table.refusal(
                        title, "these values stand above the header.", "Move them below it, or remove them.");
            }
        }
    }

    private int score(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> !meanings(part(cell, 1)).isEmpty())
                .count();
    }

    private static String part(String heading, int group) {
        Matcher matcher = HEADING.matcher(heading);
        return matcher.matches() ? Objects.requireNonNullElse(matcher.group(group), "") : "";
    }

    private List<String> meanings(String name) {
        return settable.contains(name)
                ? List.of(name)
                : settable.stream().filter(name::equalsIgnoreCase).toList();
    }

    private List<Column> columns(TextTable table) {
        TextTable.Row header = table.rows().getFirst();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String heading = header.cell(i);
            if (heading.isEmpty() || heading.startsWith("#")) {
                continue;
            }
            List<String> meanings = meanings(part(heading, 1));
            if (meanings.size() > 1) {
                throw table.refusal(
                        header,
                        Spelling.quote(heading) + " may mean " + String.join(" or ", meanings) + ".",
                        "Write it as the case does.");
            }
            if (meanings.isEmpty()) {
                throw table.refusal(
                        header,
                        "the case has no parameter or setting " + Spelling.quote(heading) + ".",
                        Spelling.advice(heading, settable) + " A column of remarks needs a # before its name.");
            }
            columns.add(new Column(i, meanings.getFirst(), part(heading, 2)));
        }
        return columns;
    }

    private static List<String> values(TextTable table, List<Column> columns, TextTable.Row row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (!row.cell(i).isEmpty() && table.rows().getFirst().cell(i).isEmpty()) {
                throw table.refusal(
                        row,
                        Spelling.quote(row.cell(i)) + " stands under no name.",
                        "Write decimals with a point, put a value that holds a comma in quotes, or name the column.");
            }
        }
        List<String> values = new ArrayList<>();
        for (Column column : columns) {
            String value = table.value(row, column.index());
            if (value.isEmpty()) {
                throw table.refusal(
                        row, "there is no value for " + column.name() + ".", "Fill it in, or remove the row.");
            }
            values.add(
                    column.unit().isEmpty()
                            ? value
                            : (TextTable.isNumber(value) ? value : "(" + value + ")") + "[" + column.unit() + "]");
        }
        return values;
    }
}
