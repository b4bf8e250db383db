package org.lbw.ui.runs.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lbw.ui.live.internal.field.LinkedFields;
import org.lbw.ui.live.internal.stored.Difference;
import org.lbw.ui.live.internal.stored.StoredSource;
import org.lbw.ui.live.internal.widgets.Scrubber;
import org.lbw.ui.live.internal.widgets.Texts;
import org.lbw.ui.runs.internal.support.Bars;

/** The fields of the runs side by side, and the difference of one from the first. */
final class FieldsPage {
    /** More pictures than this are too small to read. */
    private static final int MOST_SHOWN = 6;

    private final List<StoredSource> runs;
    private final Moments moments;
    private final Combo differences;
    private final LinkedFields fields;
    private final Scrubber scrubber;
    private final Label remark;
    private final String leftOut;
    private Optional<Difference> difference = Optional.empty();
    private List<Integer> positions = List.of();

    FieldsPage(Composite page, List<StoredSource> all) {
        runs = all.stream()
                .filter(run -> !run.contents().fields().isEmpty())
                .limit(MOST_SHOWN)
                .toList();
        String without = all.stream()
                .filter(run -> run.contents().fields().isEmpty())
                .map(FieldsPage::letter)
                .collect(Collectors.joining(", "));
        leftOut = (without.isEmpty() ? "" : "No frames were kept of " + without + ". ")
                + (all.stream()
                                        .filter(run -> !run.contents().fields().isEmpty())
                                        .count()
                                > MOST_SHOWN
                        ? "The first " + MOST_SHOWN + " runs are shown. "
                        : "");
        moments = new Moments(runs, this::update);
        Composite row = Bars.row(page, 3);
        Composite choice = Bars.stretched(new Composite(row, SWT.NONE));
        Composite grid = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(grid);
        fields = new LinkedFields(choice, grid);
        Bars.check(row, "Same colours", fields::shareColours).setToolTipText("Gives all runs one range of colours");
        differences = Bars.combo(row, "The difference that is shown beside the runs", 130, this::show);
        Texts.set(
                differences,
                Stream.concat(Stream.of("No difference"), runs.stream().skip(1).map(this::differenceName))
                        .toList(),
                Math.min(runs.size() - 1, 1));
        Texts.show(row, !runs.isEmpty());
        scrubber = new Scrubber(page);
        remark = Bars.filler(Bars.row(page, 1));
        show();
    }

    LinkedFields fields() {
        return fields;
    }

    /** Follows runs that are still being written. */
    void update() {
        List<Integer> now = runs.stream().map(StoredSource::position).toList();
        if (!now.equals(positions)) {
            positions = now;
            difference.ifPresent(Difference::momentChanged);
        }
        scrubber.show(Optional.of(moments));
        fields.describe();
    }

    private void show() {
        List<LinkedFields.Entry> entries = new ArrayList<>();
        runs.forEach(run -> entries.add(
                new LinkedFields.Entry(run.title(), run.run().folder().toString(), run, false)));
        String said = "";
        difference = Optional.empty();
        if (differences.getSelectionIndex() > 0) {
            StoredSource other = runs.get(differences.getSelectionIndex());
            String name = differenceName(other);
            Optional<String> obstacle = Difference.obstacle(other, runs.getFirst());
            if (obstacle.isPresent()) {
                said = name + " cannot be shown: " + obstacle.get() + ".";
            } else {
                Difference made = new Difference(other, runs.getFirst());
                difference = Optional.of(made);
                entries.add(new LinkedFields.Entry(
                        name, "The largest and the root-mean-square difference in the picture", made, true));
                said = made.method().isEmpty() ? "" : name + " is taken " + made.method() + ".";
            }
        }
        Texts.set(remark, leftOut + said);
        Texts.show(remark.getParent(), !remark.getText().isEmpty());
        fields.show(entries);
        update();
    }

    private String differenceName(StoredSource run) {
        return letter(run) + " − " + letter(runs.getFirst());
    }

    private static String letter(StoredSource run) {
        return run.title().substring(0, 1);
    }
}
