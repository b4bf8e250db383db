package org.lbw.studies.internal.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.model.internal.file.CaseFiles;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.table.Cells;
import org.lbw.model.internal.table.Heading;
import org.lbw.model.internal.table.Numeral;
import org.lbw.model.internal.table.Row;
import org.lbw.model.internal.table.TextTable;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.lbw.studies.internal.model.Table;

/** Reads the points of a study from a table whose header names what is set. */
final class PointTable {
    /** Columns with these names hold remarks, unless the case has such a parameter. */
    private static final Pattern REMARKS = Pattern.compile("(?is)#.*|(?:remark|comment|note|label|description)s?");

    /** And those with these may number the rows. */
    private static final Pattern COUNTERS = Pattern.compile("(?i)index|level_0|X|id|run|case|no|nr");

    private static final Pattern TOTALS = Pattern.compile("(?i)(?:total|sum|summe|gesamt|mean|average):?");

    private record Column(int index, String name, String unit, Setting setting) {}

    private final Map<String, Setting> settable;
    private final Map<List<String>, Problem> faults = new HashMap<>();

    private PointTable(Map<String, Setting> settable) {
        this.settable = settable;
    }

    static Axis read(Table source, Map<String, Setting> settable) {
        PointTable reader = new PointTable(settable);
        Path file = CaseFiles.resolve(source, source.getFile());
        String remedy = "Write a header of names, and a row of values for each run. The case has: "
                + Spelling.list(settable.keySet()) + ".";
        TextTable table = TextTable.named(file, reader::score, reader::isUnit)
                .orElseThrow(() -> new InputException(Problem.error(
                        new Location(file.toString(), 0), "no row names a parameter or setting of the case.", remedy)));
        refuseValuesAbove(table);
        if (table.rows().isEmpty()) {
            throw table.refusal(table.header(), "there is no row below the header.", remedy);
        }
        if (table.rows().size() > Design.MAX_RUNS) {
            throw new InputException(
                    Design.tooMany(new Location(table.file(), 0), table.rows().size()));
        }
        Set<Integer> passed = IntStream.range(0, table.headed())
                .filter(i -> reader.isPassedOver(table, i))
                .boxed()
                .collect(Collectors.toSet());
        List<Column> columns = IntStream.range(0, table.headed())
                .filter(i -> !passed.contains(i) && !table.heading(i).name().isEmpty())
                .mapToObj(i -> reader.column(table, i))
                .toList();
        table.rows().forEach(row -> reader.checkLayout(table, passed, row));
        List<List<String>> rows = table.rows().stream()
                .map(row -> reader.values(table, columns, row))
                .toList();
        return new Axis(source, columns.stream().map(Column::name).toList(), rows, reader.faults, table.notes());
    }

    private static void refuseValuesAbove(TextTable table) {
        for (Row title : table.titles()) {
            if (!title.isComment()
                    && title.cells().stream().allMatch(cell -> cell.isEmpty() || Numeral.isNumber(cell))) {
                throw table.refusal(
                        title, "these values stand above the header.", "Move them below it, or remove them.");
            }
        }
    }

    private int score(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> !meanings(Heading.of(cell).name()).isEmpty())
                .count();
    }

    private boolean isUnit(Heading heading, String word) {
        return !settable.containsKey(word)
                && meanings(heading.name()).stream().map(settable::get).allMatch(Setting::isFormula);
    }

    private List<String> meanings(String name) {
        return settable.containsKey(name)
                ? List.of(name)
                : settable.keySet().stream().filter(name::equalsIgnoreCase).toList();
    }

    private boolean isPassedOver(TextTable table, int column) {
        String name = table.heading(column).name();
        boolean counts = COUNTERS.matcher(name).matches() && table.numbersRows(column);
        if (!meanings(name).isEmpty()) {
            return false;
        }
        if (counts || table.isIndex(column) || REMARKS.matcher(name).matches()) {
            return true;
        }
        return column == 0 && table.header().isComment() && isFirstRemark(table, name);
    }

    /** The # before a header may be NumPy's, or mark its first column as one of remarks. Numbers there may be misnamed. */
    private boolean isFirstRemark(TextTable table, String name) {
        if (table.numbersRows(0) || !table.rows().stream().allMatch(row -> Numeral.isNumber(row.cell(0)))) {
            return true;
        }
        table.note(
                "remarks",
                table.header(),
                "the case has no " + Spelling.quote(name) + ", so that column is passed over as remarks.",
                "If it holds values, name it as the case does.");
        return Spelling.nearest(name, settable.keySet()).isEmpty();
    }

    private Column column(TextTable table, int index) {
        Heading heading = table.heading(index);
        List<String> meanings = meanings(heading.name());
        if (meanings.size() > 1) {
            throw table.refusal(
                    table.header(),
                    Spelling.quote(heading.name()) + " may mean " + String.join(" or ", meanings) + ".",
                    "Write it as the case does.");
        }
        if (meanings.isEmpty()) {
            throw table.refusal(
                    table.header(),
                    "the case has no parameter or setting " + Spelling.quote(heading.name()) + ".",
                    Spelling.advice(heading.name(), settable.keySet())
                            + " A column of remarks needs a # before its name.");
        }
        return new Column(
                index, meanings.getFirst(), heading.unit(), Objects.requireNonNull(settable.get(meanings.getFirst())));
    }

    private void checkLayout(TextTable table, Set<Integer> passed, Row row) {
        for (int i = 0; i < row.width(); i++) {
            if (!row.cell(i).isEmpty() && table.heading(i).name().isEmpty() && !passed.contains(i)) {
                throw table.refusal(
                        row,
                        Spelling.quote(row.cell(i)) + " stands under no name.",
                        "Write decimals with a point, put a value that holds a comma in quotes, or name the column.");
            }
            if (passed.contains(i) && TOTALS.matcher(row.cell(i)).matches()) {
                table.note(
                        "totals",
                        row,
                        "the row " + Spelling.quote(row.cell(i)) + " is run like the others.",
                        "Remove it if it only sums them up.");
            }
        }
        if (row.width() > 1
                && Set.copyOf(row.cells()).equals(Set.copyOf(table.header().cells()))) {
            throw table.refusal(
                    row,
                    "this is a second header, with the columns in another order.",
                    "Put all rows in the order of the first, and remove it.");
        }
    }

    /** A row with a cell that is no value stays a point, so that it has its place and its reason among the runs. */
    private List<String> values(TextTable table, List<Column> columns, Row row) {
        List<String> values = new ArrayList<>();
        List<Problem> found = new ArrayList<>();
        for (Column column : columns) {
            String cell = row.cell(column.index());
            if (cell.isEmpty()) {
                throw table.refusal(
                        row, "there is no value for " + column.name() + ".", "Fill it in, or remove the row.");
            }
            Optional<String> fault = fault(column, cell);
            fault.ifPresent(kind -> found.add(Problem.error(
                    new Location(table.file(), row.line()),
                    column.name() + " cannot be " + Spelling.quote(cell) + ", which is " + kind + ".",
                    remedy(cell))));
            values.add(fault.isPresent() ? cell : value(table, row, column));
        }
        found.stream().findFirst().ifPresent(problem -> faults.putIfAbsent(values, problem));
        return values;
    }

    private static String remedy(String cell) {
        return cell.matches("\\d[-/\\d]*")
                ? "Write the number that is meant, or put spaces around the operators of a formula."
                : "Write the value that is meant, or remove the row.";
    }

    private Optional<String> fault(Column column, String cell) {
        return (column.setting().isFormula() && !settable.containsKey(cell)) || Cells.isError(cell)
                ? Cells.insteadOfNumber(cell)
                : Optional.empty();
    }

    private String value(TextTable table, Row row, Column column) {
        String cell = row.cell(column.index());
        Setting setting = column.setting();
        if (setting.isFormula()) {
            return formula(table, row, column);
        }
        if (!column.unit().isEmpty()) {
            throw table.refusal(table.header(), column.name() + " takes no unit.", "Remove [" + column.unit() + "].");
        }
        if (setting.kind() == Setting.Kind.FLAG) {
            return flag(cell);
        }
        if (setting.feature().getDefaultValue() instanceof Number) {
            return table.number(row, column.index())
                    .filter(number -> !number.isPercent())
                    .map(PointTable::digits)
                    .orElse(cell);
        }
        return setting.kind() == Setting.Kind.CHOICE ? Cells.narrow(cell) : cell;
    }

    private static String flag(String cell) {
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return cell;
        }
        if (cell.matches("[TF]|[01](?:[.,]0++(?:[eE]\\+?0++)?)?")) {
            return Boolean.toString(cell.startsWith("T") || cell.startsWith("1"));
        }
        return Cells.truth(cell).map(String::valueOf).orElse(cell);
    }

    /** pandas and NumPy write whole numbers with decimals. */
    private static String digits(Numeral number) {
        double value = number.value();
        return !number.text().matches("[-+]?\\d++") && value == Math.rint(value) && Math.abs(value) < 0x1p53
                ? Long.toString((long) value)
                : number.text();
    }

    private String formula(TextTable table, Row row, Column column) {
        String cell = row.cell(column.index());
        Optional<Numeral> number = table.number(row, column.index());
        String unit = column.unit().isEmpty() ? "" : "[" + column.unit() + "]";
        if (number.isPresent() && number.get().isPercent()) {
            return unit.isEmpty() || unit.equals("[%]") ? number.get().text() + "[%]" : cell;
        }
        return number.map(Numeral::text)
                .or(() -> Cells.truth(cell)
                        .filter(_ -> !settable.containsKey(cell))
                        .map(truth -> truth ? "1" : "0"))
                .map(text -> text + unit)
                .orElseGet(() -> withUnit(table, row, cell.replace('−', '-'), unit));
    }

    /** A unit on a value that has one would multiply it. */
    private static String withUnit(TextTable table, Row row, String formula, String unit) {
        if (unit.isEmpty()) {
            return formula;
        }
        if (formula.contains("[")) {
            throw table.refusal(
                    row,
                    Spelling.quote(formula) + " has a unit, and its heading has " + unit + ".",
                    "Give the unit in one place.");
        }
        return "(" + formula + ")" + unit;
    }
}
