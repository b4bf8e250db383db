package org.lbw.ui.live.internal.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.ui.live.internal.source.Wording;
import org.lbw.ui.live.internal.widgets.Texts;

/** One of the pictures of {@link LinkedFields}, under its label and a line that says what it shows. */
final class LinkedPane {
    final LinkedFields.Entry entry;
    final Composite area;
    final Viewing viewing;

    /** The label of the field that this pane showed when the panes were last matched. */
    String matched;

    private final Label caption;
    private final Pointer pointer;
    private @Nullable Field measured;
    private ValueRange range = new ValueRange(0, 1);
    private String size = "";

    LinkedPane(Composite parent, LinkedFields.Entry entry, Consumer<LinkedPane> onChange) {
        this.entry = entry;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).margins(3, 0).applyTo(area);
        caption = new Label(area, SWT.CENTER);
        caption.setText(" \n ");
        GridDataFactory.fillDefaults().grab(true, false).hint(10, SWT.DEFAULT).applyTo(caption);
        PictureCanvas canvas = new PictureCanvas(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(canvas.control());
        Viewing shown = new Viewing(entry.source(), Optional.empty(), canvas, () -> onChange.accept(this));
        viewing = shown;
        matched = shown.look.choice.label();
        pointer = new Pointer(canvas.control(), () -> Optional.of(shown), this::describe);
        canvas.control().addListener(SWT.Paint, _ -> shown.fitPaper());
        canvas.control().addListener(SWT.Resize, _ -> shown.fitPaper());
        area.addDisposeListener(_ -> shown.close());
    }

    /** The range that the latest picture would have by itself, if it is of the field that is chosen. */
    Optional<ValueRange> ownRange() {
        return viewing.picture()
                .filter(picture -> picture.look().choice.equals(viewing.look.choice))
                .map(picture -> {
                    measure(picture.field());
                    return range;
                });
    }

    void describe() {
        viewing.picture().ifPresent(picture -> measure(picture.field()));
        String trouble = entry.source().state().trouble();
        String moment = viewing.picture()
                .map(picture -> Wording.moment(picture.step(), entry.source().contents()))
                .orElse("");
        String text = joined(trouble, entry.isDifference() ? size : moment, viewing.look.plane.label());
        Texts.set(caption, entry.label() + "\n" + (pointer.readout().isEmpty() ? text : pointer.readout()));
        String tip = joined(text, entry.help()).replace("&", "&&");
        if (!tip.equals(caption.getToolTipText())) {
            caption.setToolTipText(tip);
        }
    }

    private static String joined(String... parts) {
        return Stream.of(parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "))
                .replace('\n', ' ');
    }

    private void measure(Field field) {
        if (field != measured) {
            measured = field;
            range = Colouring.rangeFor(field);
            DoubleSummaryStatistics squares = Arrays.stream(field.values())
                    .filter(Double::isFinite)
                    .map(value -> value * value)
                    .summaryStatistics();
            size = squares.getCount() == 0
                    ? "no cell is open in both"
                    : "max " + Wording.number(Math.sqrt(squares.getMax()), 3) + ", rms "
                            + Wording.number(Math.sqrt(squares.getAverage()), 3);
        }
    }
}
