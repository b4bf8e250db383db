package org.lbw.ui.runs.internal.support;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lbw.ui.internal.look.Look;

/** A table that asks for its cells only as they come into view, so its length costs nothing. */
public final class LazyTable {
    /** A column. Its width fits the title and the sample. */
    public record Heading(String title, String help, boolean isNumber, String sample) {}

    private static final int PADDING = 22;
    private static final int WIDEST = 260;

    private final Table table;
    private final IntConsumer onHeading;
    private List<Heading> headings = List.of();
    private int count;

    /**
     * The parent has a grid layout.
     *
     * @param filler fills the item of a row
     * @param onHeading hears which heading was clicked
     */
    public LazyTable(Composite parent, java.util.function.ObjIntConsumer<TableItem> filler, IntConsumer onHeading) {
        this.onHeading = onHeading;
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        // GTK complains of scroll bars that have no room, as they would before the first layout.
        table.setSize(WIDEST, WIDEST);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
        table.addListener(SWT.SetData, event -> {
            // While rows are removed, GTK still asks for them, some by the index -1.
            if (event.index >= 0 && event.index < count) {
                filler.accept((TableItem) event.item, event.index);
            }
        });
    }

    public Table table() {
        return table;
    }

    /** Shows so many rows afresh. Columns that stay keep their widths, unless their text has grown. */
    public void show(List<Heading> next, int rows) {
        List<Heading> before = headings;
        headings = next;
        count = rows;
        if (table.getItemCount() > rows) {
            table.setItemCount(rows);
        }
        if (!before.equals(next)) {
            fit(before, next);
        }
        table.setItemCount(rows);
        table.clearAll();
    }

    /** One column more than the headings takes up the spare width, which GTK gives to the last. */
    private void fit(List<Heading> before, List<Heading> next) {
        while (table.getColumnCount() > next.size() + 1) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        while (table.getColumnCount() < next.size() + 1) {
            int index = table.getColumnCount();
            new TableColumn(table, SWT.NONE).addListener(SWT.Selection, _ -> {
                if (index < headings.size()) {
                    onHeading.accept(index);
                }
            });
        }
        GC gc = new GC(table);
        try {
            for (int i = 0; i < next.size(); i++) {
                Heading heading = next.get(i);
                TableColumn column = table.getColumn(i);
                boolean stays = i < before.size() && before.get(i).title().equals(heading.title());
                if (!stays || before.get(i).sample().length() < heading.sample().length()) {
                    int text = Math.max(
                            gc.textExtent(heading.title()).x * 11 / 10 + 6,
                            gc.stringExtent(heading.sample()).x * 21 / 20 + (i == 0 ? 20 : 0));
                    column.setText(Look.literal(heading.title()));
                    column.setAlignment(heading.isNumber() ? SWT.RIGHT : SWT.LEFT);
                    column.setWidth(Math.max(stays ? column.getWidth() : 0, Math.min(text + PADDING, WIDEST)));
                }
                column.setToolTipText(Look.literal(heading.help()));
            }
        } finally {
            gc.dispose();
        }
        table.getColumn(next.size()).setText("");
        table.getColumn(next.size()).setWidth(PADDING);
    }

    /** The longest of some texts. */
    public static String longest(Stream<String> texts) {
        return texts.max(Comparator.comparingInt(String::length)).orElse("");
    }
}
