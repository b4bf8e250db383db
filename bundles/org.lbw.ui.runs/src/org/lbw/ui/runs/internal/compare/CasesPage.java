package org.lbw.ui.runs.internal.compare;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.runs.internal.support.Bars;
import org.lbw.ui.runs.internal.support.LazyTable;

/** What differs between the cases of the runs, with a column for each. */
final class CasesPage {
    private final List<String> titles;
    private final List<Facts.Line> all;
    private final LazyTable sheet;
    private List<Facts.Line> lines = List.of();

    CasesPage(Composite page, List<String> titles, List<Facts> runs) {
        this.titles = titles;
        all = Facts.table(runs);
        Composite row = Bars.row(page, 2);
        Bars.check(row, "Only what differs", this::show);
        long different = all.stream().filter(Facts.Line::differs).count();
        Bars.filler(row)
                .setText(
                        different == 0
                                ? "The cases and the results are the same."
                                : different + " of " + all.size() + " settings and results differ.");
        sheet = new LazyTable(page, this::fill, _ -> {});
        show(true);
    }

    private void show(boolean onlyDifferences) {
        lines = all.stream().filter(line -> !onlyDifferences || line.differs()).toList();
        List<String> names =
                Stream.concat(Stream.of("Part", "Setting"), titles.stream()).toList();
        sheet.show(
                IntStream.range(0, names.size())
                        .mapToObj(i -> new LazyTable.Heading(
                                names.get(i),
                                "",
                                false,
                                LazyTable.longest(lines.stream().map(line -> cells(line)[i]))))
                        .toList(),
                lines.size());
    }

    private void fill(TableItem item, int index) {
        Facts.Line line = lines.get(index);
        item.setText(cells(line));
        for (int run = 1; run < titles.size(); run++) {
            if (!line.values().get(run).equals(line.values().getFirst())) {
                item.setForeground(2 + run, Look.accent(sheet.table()));
            }
        }
    }

    private static String[] cells(Facts.Line line) {
        String part = line.key().part();
        return Stream.concat(
                        Stream.of(
                                part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1),
                                line.key().name()),
                        line.values().stream().map(value -> value.isEmpty() ? "–" : value.replaceAll("\\s+", " ")))
                .toArray(String[]::new);
    }
}
