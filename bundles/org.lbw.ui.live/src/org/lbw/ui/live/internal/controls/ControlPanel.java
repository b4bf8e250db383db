package org.lbw.ui.live.internal.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.ISharedImages;
import org.lbw.runs.internal.plan.Numbers;
import org.lbw.runs.internal.run.Progress;
import org.lbw.runs.internal.store.Summary;
import org.lbw.ui.live.internal.shelf.Shelf;
import org.lbw.ui.live.internal.source.Pace;
import org.lbw.ui.live.internal.source.Readings;
import org.lbw.ui.live.internal.source.RunSource;
import org.lbw.ui.live.internal.source.RunState;
import org.lbw.ui.live.internal.source.Steerable;
import org.lbw.ui.live.internal.source.Wording;
import org.lbw.ui.live.internal.widgets.Texts;

/** The widgets of the Controls view. */
final class ControlPanel {
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Combo chooser;
    private final Label status;
    private final Label speed;
    private final ProgressBar bar;
    private final Composite steering;
    private final Spinner steps;
    private final Button fullSpeed;
    private final Composite sliderArea;
    private final Label notice;
    private final Composite changes;
    private final Remarks warnings;
    private final ResultList results;
    private final Remarks reasons;
    private final List<SliderRow> sliders = new ArrayList<>();
    private final StepRate rate = new StepRate();
    private Optional<Steerable> run = Optional.empty();

    ControlPanel(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 3).applyTo(body);
        scroller.setContent(body);
        scroller.addListener(SWT.Resize, _ -> fit());

        chooser = wide(new Combo(body, SWT.READ_ONLY));
        chooser.setToolTipText("The run that the views show and the commands control");
        chooser.addListener(SWT.Selection, _ -> Shelf.choose(Shelf.all().get(chooser.getSelectionIndex())));
        status = wide(new Label(body, SWT.NONE));
        bar = wide(new ProgressBar(body, SWT.SMOOTH));
        speed = wide(new Label(body, SWT.NONE));
        speed.setToolTipText("MLUPS: millions of cell updates in a second of stepping");

        steering = wide(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(steering);
        Label stepsLabel = wide(new Label(steering, SWT.NONE));
        stepsLabel.setText("Steps a frame");
        steps = new Spinner(steering, SWT.BORDER);
        steps.setValues(1, 1, Pace.MOST_STEPS, 0, 1, 10);
        GridDataFactory.swtDefaults().hint(112, SWT.DEFAULT).applyTo(steps);
        fullSpeed = new Button(steering, SWT.CHECK);
        fullSpeed.setText("Full speed");
        fullSpeed.setToolTipText("Never wait for the views; they show what they can");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(fullSpeed);
        Listener paced = _ -> run.ifPresent(to -> to.pace(new Pace(steps.getSelection(), fullSpeed.getSelection())));
        steps.addListener(SWT.Selection, paced);
        fullSpeed.addListener(SWT.Selection, paced);

        sliderArea = wide(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(sliderArea);
        notice = wide(new Label(body, SWT.WRAP));
        changes = wide(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(changes);
        button("Keep in Case", "Write the slider values, walls and probes into the case", Steerable::keepChanges);
        button("Discard", "Start again as the case says, without the changes", Steerable::revert);
        wide(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
        warnings = new Remarks(body, ISharedImages.IMG_OBJS_WARN_TSK);
        results = new ResultList(wide(new Composite(body, SWT.NONE)));
        reasons = new Remarks(body, ISharedImages.IMG_OBJS_INFO_TSK);
    }

    void show(Optional<RunSource> source) {
        run = source.flatMap(RunSource::steerable);
        sliders.clear();
        Arrays.stream(sliderArea.getChildren()).forEach(Control::dispose);
        run.ifPresent(to -> to.sliders().forEach(slider -> sliders.add(new SliderRow(sliderArea, slider, to))));
        Texts.show(steering, run.isPresent());
        Texts.show(sliderArea, !sliders.isEmpty());
        rate.forget();
        fit();
    }

    void update(RunSource source) {
        RunState state = source.state();
        List<RunSource> all = Shelf.all();
        Texts.set(
                chooser,
                all.stream()
                        .map(one -> one.title() + " · " + one.state().phase().label())
                        .toList(),
                all.indexOf(source));
        showProgress(state);
        run.ifPresent(this::showPace);
        sliders.forEach(SliderRow::update);
        boolean moved = Texts.set(notice, state.notice().current());
        moved |= Texts.show(notice, !notice.getText().isEmpty());
        moved |= Texts.show(changes, run.filter(Steerable::isSteered).isPresent());
        moved |= Texts.show(bar, state.progress().lastStep().isPresent());
        Readings readings = source.readings();
        moved |= warnings.show(
                readings.warnings().stream().map(Summary.Warning::sentences).toList());
        moved |= results.show(readings);
        moved |= reasons.show(ResultList.reasons(readings));
        if (moved) {
            fit();
        }
    }

    private void showProgress(RunState state) {
        Progress progress = state.progress();
        String text = Wording.steps(progress);
        Texts.set(status, "S" + text.substring(1));
        status.setToolTipText(
                state.folder().map(folder -> "Written to " + folder).orElse("Not written to a folder"));
        bar.setSelection(
                (int) (100.0 * progress.step() / Math.max(progress.lastStep().orElse(1), 1)));
        List<String> parts = new ArrayList<>();
        if (progress.mlups() > 0) {
            parts.add(Numbers.text(progress.mlups(), 3) + " MLUPS");
        }
        double perSecond = rate.measure(state);
        if (perSecond > 0 && progress.lastStep().isPresent()) {
            parts.add(Wording.duration((progress.lastStep().getAsLong() - progress.step()) / perSecond) + " left");
        }
        Texts.set(speed, String.join(" · ", parts));
    }

    private void showPace(Steerable shown) {
        Pace pace = shown.pace();
        if (steps.getSelection() != pace.stepsPerFrame() && !steps.isFocusControl()) {
            steps.setSelection(pace.stepsPerFrame());
        }
        fullSpeed.setSelection(pace.fullSpeed());
        steps.setEnabled(!pace.fullSpeed());
    }

    private void fit() {
        body.layout(true, true);
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    private void button(String text, String help, Consumer<Steerable> task) {
        Button button = new Button(changes, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(help);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
        button.addListener(SWT.Selection, _ -> run.ifPresent(task));
    }

    static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
