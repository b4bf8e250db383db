package org.lbw.model.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.lbw.kernel.Interpolant;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.DataTable;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.table.Heading;
import org.lbw.model.internal.table.NumberTable;
import org.lbw.model.internal.table.Row;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Unit;

/** Finds the columns of a file that a table of the case names, and their units. */
record TableColumns(DataTable source, NumberTable table, boolean isSi) {
    /** A unit other than SI's, as a word in a heading or a title: time_ms, t/min, "flow in ml/s". */
    private static final Pattern UNIT_WORD = Pattern.compile(
            "(?i)(?<=[\\s_/,;:=(\\[.])(?:[muµμn]s|msec|min|minutes|h|hours|[mcuµμnk]m|[muµμ]?l|[hkm]pa|m?bar|mmhg|psi|degc|°c|celsius|rpm|mv|%)(?![\\p{L}\\d])");

    /** @param unit empty if the numbers are taken as they are */
    record Column(int index, Optional<Unit> unit) {}

    List<Column> arguments() {
        List<Integer> named = named(Literals.DATA_TABLE__ARGUMENT);
        List<Integer> places = named.isEmpty() ? List.of(table.columns().getFirst()) : named;
        List<String> units = parts(Literals.DATA_TABLE__ARGUMENT_UNIT);
        if (units.size() > 1 && units.size() != places.size()) {
            throw fault(
                    Literals.DATA_TABLE__ARGUMENT_UNIT,
                    "there are " + units.size() + " units for " + places.size() + " arguments.",
                    "Give one unit for all, or one for each.");
        }
        return IntStream.range(0, places.size())
                .mapToObj(i -> column(
                        places.get(i),
                        Literals.DATA_TABLE__ARGUMENT_UNIT,
                        units.isEmpty() ? "" : units.get(i % units.size())))
                .toList();
    }

    List<Column> values(List<Column> arguments) {
        List<Integer> named = named(Literals.DATA_TABLE__VALUE);
        List<Integer> others = table.columns().stream()
                .filter(place -> arguments.stream().noneMatch(argument -> argument.index() == place))
                .toList();
        if (named.isEmpty() ? others.size() != 1 : !others.containsAll(named)) {
            throw fault(
                    Literals.DATA_TABLE__VALUE,
                    "it is not clear which column of " + Spelling.quote(source.getFile()) + " holds the value.",
                    "Name it with value=\"...\", and the argument's with argument=\"...\". " + choices());
        }
        String unit = Setting.of(Literals.DATA_TABLE__UNIT).text(source).strip();
        List<Column> values = (named.isEmpty() ? others : named)
                .stream()
                        .map(place -> column(place, Literals.DATA_TABLE__UNIT, unit))
                        .toList();
        if (values.stream()
                        .map(value -> value.unit().map(Unit::dimension))
                        .distinct()
                        .count()
                > 1) {
            throw fault(
                    Literals.DATA_TABLE__VALUE,
                    "the columns of the vector have units of different kinds.",
                    "Make a table of each.");
        }
        return values;
    }

    private List<String> parts(EAttribute attribute) {
        String text = Setting.of(attribute).text(source).strip();
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    private List<Integer> named(EAttribute attribute) {
        List<Integer> whole = matching(Setting.of(attribute).text(source).strip(), String::equals);
        List<Integer> places = whole.size() == 1
                ? whole
                : parts(attribute).stream().map(name -> place(attribute, name)).toList();
        if (places.size() > Interpolant.MAX_AXES || places.stream().distinct().count() < places.size()) {
            throw fault(attribute, attribute.getName() + " names too many columns.", "Name up to three, each once.");
        }
        return places;
    }

    private List<Integer> matching(String name, BiPredicate<String, String> same) {
        Heading wanted = Heading.of(name);
        return table.columns().stream()
                .filter(place -> {
                    Heading heading = table.text().heading(place);
                    return !name.isEmpty()
                            && same.test(heading.name(), wanted.name())
                            && (wanted.unit().isEmpty() || wanted.unit().equals(heading.unit()));
                })
                .toList();
    }

    private int place(EAttribute attribute, String name) {
        List<Integer> exact = matching(name, String::equals);
        List<Integer> found = exact.isEmpty() ? matching(name, String::equalsIgnoreCase) : exact;
        if (found.size() == 1) {
            return found.getFirst();
        }
        if (name.matches("[1-9]\\d{0,5}")
                && Integer.parseInt(name) <= table.columns().size()) {
            return table.columns().get(Integer.parseInt(name) - 1);
        }
        throw fault(
                attribute,
                Spelling.quote(source.getFile()) + (found.isEmpty() ? " has no column " : " has several columns ")
                        + Spelling.quote(name) + ".",
                choices());
    }

    private String choices() {
        List<Integer> places = table.columns();
        return "The columns are: "
                + Spelling.list(IntStream.range(0, places.size())
                        .mapToObj(i -> (i + 1 + " " + table.text().heading(places.get(i))).strip())
                        .toList())
                + ". Give a name or a number.";
    }

    private Column column(int place, EAttribute attribute, String stated) {
        String own = table.isTime(place) ? "s" : table.text().heading(place).unit();
        if (stated.isEmpty() && own.isEmpty()) {
            refuseHiddenUnit(place, attribute);
            return new Column(place, Optional.empty());
        }
        Unit unit = parse(stated.isEmpty() ? own : stated, place, attribute);
        if (!isSi && !unit.dimension().isNone()) {
            throw fault(
                    attribute,
                    "the case is in lattice units, where the " + unit.symbol() + " of " + table.describe(place)
                            + " has no meaning.",
                    "Set units=\"SI\" on the case, or " + attribute.getName()
                            + "=\"1\" to take the numbers as they are.");
        }
        // A heading in capitals has siemens for seconds.
        if (isSi && !own.equalsIgnoreCase(stated) && Heading.isUnit(own) && !isSame(unit, Unit.parse(own))) {
            throw fault(
                    attribute,
                    "the file gives " + table.describe(place) + " in " + own + ", not in " + stated + ".",
                    "Remove " + attribute.getName() + ": values are converted from the file's unit.");
        }
        return new Column(place, Optional.of(unit));
    }

    private static boolean isSame(Unit a, Unit b) {
        return a.dimension().equals(b.dimension())
                && a.offset() == b.offset()
                && Math.abs(a.factor() / b.factor() - 1) < 1e-12;
    }

    private Unit parse(String text, int place, EAttribute attribute) {
        try {
            return Unit.parse(text);
        } catch (IllegalArgumentException notAUnit) {
            throw fault(
                    attribute,
                    "the unit " + Spelling.quote(text) + " of " + table.describe(place) + " is not understood: "
                            + notAUnit.getMessage() + ".",
                    "State it, as in " + attribute.getName() + "=\"mm/s\".");
        }
    }

    /** Numbers without a unit are taken in SI, which must not pass where the file hints at something else. */
    private void refuseHiddenUnit(int place, EAttribute attribute) {
        Stream.concat(
                        Stream.of(table.text().heading(place).name()),
                        table.text().titles().stream().map(Row::cells).map(cells -> " " + String.join(" ", cells)))
                .flatMap(text -> UNIT_WORD.matcher(text).results())
                .findFirst()
                .filter(_ -> isSi)
                .ifPresent(word -> {
                    throw fault(
                            attribute,
                            table.describe(place) + " has no unit and would be taken in SI, but the file speaks of "
                                    + Spelling.quote(word.group()) + ".",
                            "State its unit with " + attribute.getName() + "=\"...\".");
                });
    }

    private InputException fault(EAttribute attribute, String cause, String remedy) {
        return new InputException(source, attribute, cause, remedy);
    }
}
