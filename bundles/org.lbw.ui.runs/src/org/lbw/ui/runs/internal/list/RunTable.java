package org.lbw.ui.runs.internal.list;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunGroup;
import org.lbw.ui.runs.internal.support.LazyTable;
import org.lbw.ui.runs.internal.support.Symbols;

/** The table of the Runs view. Its selection stays with the runs while they are sorted, filtered and read again. */
final class RunTable {
    /** Widths are judged by so many rows. */
    private static final int SAMPLES = 40;

    private static final int TWISTIE_WIDTH = 26;

    private final LazyTable sheet;
    private final Listing.Choices choices;
    private final Runnable onChoices;
    private Listing listing = new Listing(List.of(), List.of(), List.of(), "");

    /** @param onChoices hears that the table has changed the choices */
    RunTable(Composite parent, Listing.Choices choices, Runnable onChoices) {
        this.choices = choices;
        this.onChoices = onChoices;
        sheet = new LazyTable(parent, this::fill, this::sortBy);
        Table table = sheet.table();
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (item != null && event.button == 1 && event.x < item.getImageBounds(0).x + TWISTIE_WIDTH) {
                Listing.Line line = listing.lines().get(table.indexOf(item));
                if (line.run().isEmpty()) {
                    toggle(line.group());
                }
            }
        });
    }

    Table control() {
        return sheet.table();
    }

    Listing listing() {
        return listing;
    }

    Choice choice() {
        return new Choice(IntStream.of(control().getSelectionIndices())
                .sorted()
                .mapToObj(listing.lines()::get)
                .toList());
    }

    void show(Listing next) {
        Set<Object> selected = choice().lines().stream().map(Listing.Line::key).collect(Collectors.toSet());
        listing = next;
        sheet.show(
                next.columns().stream().map(this::heading).toList(),
                next.lines().size());
        int[] wanted = IntStream.range(0, next.lines().size())
                .filter(i -> !selected.isEmpty()
                        && selected.contains(next.lines().get(i).key()))
                .toArray();
        if (!Arrays.equals(
                wanted, IntStream.of(control().getSelectionIndices()).sorted().toArray())) {
            control().deselectAll();
            control().select(wanted);
        }
        int sorted = next.columns().stream().map(RunColumn::help).toList().indexOf(choices.sortedBy);
        control().setSortColumn(sorted < 0 ? null : control().getColumn(sorted));
        control().setSortDirection(sorted < 0 ? SWT.NONE : choices.isRising ? SWT.DOWN : SWT.UP);
    }

    /** Folds a group, or unfolds it. */
    void toggle(RunGroup group) {
        if (!choices.collapsed.remove(group.folder())) {
            choices.collapsed.add(group.folder());
        }
        onChoices.run();
    }

    /** Rising, then falling, then as on disk. */
    private void sortBy(int index) {
        String column = listing.columns().get(index).help();
        boolean isSame = column.equals(choices.sortedBy);
        choices.sortedBy = isSame && !choices.isRising ? "" : column;
        choices.isRising = !isSame;
        onChoices.run();
    }

    private LazyTable.Heading heading(RunColumn column) {
        Stream<String> texts = listing.groups().stream().flatMap(group -> {
            List<RunEntry> runs = group.runs();
            int stride = Math.ceilDiv(runs.size(), SAMPLES);
            return Stream.concat(
                    Stream.of(headingText(group, column) + (column == RunColumn.RUN ? "MMM" : "")),
                    IntStream.iterate(runs.size() - 1, i -> i >= 0, i -> i - stride)
                            .mapToObj(runs::get)
                            .map(column.text()));
        });
        String sample = column == RunColumn.NOTE ? "A note of some words" : LazyTable.longest(texts);
        return new LazyTable.Heading(column.title(), column.help(), column.isNumber(), sample);
    }

    private static String headingText(RunGroup group, RunColumn column) {
        if (column == RunColumn.STATUS) {
            long done =
                    group.runs().stream().filter(run -> run.standing().isDone()).count();
            return String.format(Locale.ROOT, "%,d of %,d", done, group.runs().size());
        }
        return column == RunColumn.RUN ? group.title() : "";
    }

    private void fill(TableItem item, int index) {

        Listing.Line line = listing.lines().get(index);
        item.setText(listing.columns().stream()
                .map(column -> line.run().map(column.text()).orElseGet(() -> headingText(line.group(), column)))
                .toArray(String[]::new));
        item.setImage(Symbols.image(line.run()
                .map(RunEntry::icon)
                .orElse(choices.collapsed.contains(line.group().folder()) ? "collapsed" : "expanded")));
        if (line.run().isEmpty()) {
            item.setFont(Look.font(SWT.BOLD, 0));
            item.setBackground(Look.shade(control(), 0.09));
        }
    }
}
