package org.lbw.ui.live.internal.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.figure.Ticks;
import org.lbw.runs.internal.plan.Numbers;
import org.lbw.runs.internal.run.Result;
import org.lbw.ui.live.internal.source.Wording;
import org.lbw.ui.live.internal.widgets.Texts;

/** The results of a run, each with its uncertainty and unit. */
final class ResultList {
    private final Composite area;
    private final List<Label> values = new ArrayList<>();
    private @Nullable List<String> names;

    ResultList(Composite area) {
        this.area = area;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(area);
    }

    static String text(Result result) {
        boolean isUncertain = result.uncertainty() > 0 && Double.isFinite(result.uncertainty() + result.value());
        String uncertainty = isUncertain ? " ± " + Numbers.text(result.uncertainty(), 1) : "";
        String unit = Double.isNaN(result.value()) ? "" : Wording.shortUnit(result.unit());
        return (Wording.number(result.value()) + uncertainty + " " + unit).strip();
    }

    /** Returns whether the list has changed its size. */
    boolean show(List<Result> results) {
        List<String> next = results.stream().map(Result::name).toList();
        boolean isNew = !next.equals(names);
        if (isNew) {
            names = next;
            rebuild(results);
        }
        for (int i = 0; i < results.size(); i++) {
            Texts.set(values.get(i), text(results.get(i)));
        }
        return isNew;
    }

    private void rebuild(List<Result> results) {
        Arrays.stream(area.getChildren()).forEach(Control::dispose);
        values.clear();
        for (Result result : results) {
            Label name = new Label(area, SWT.NONE);
            Texts.set(name, result.name());
            Label value = ControlPanel.wide(new Label(area, SWT.RIGHT));
            value.setToolTipText(Ticks.caption(result.name(), result.unit()));
            values.add(value);
        }
    }
}
