package org.lbw.ui.runs.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.live.internal.plot.GraphPane;
import org.lbw.ui.live.internal.widgets.Texts;
import org.lbw.ui.runs.internal.project.RunEntry;
import org.lbw.ui.runs.internal.project.RunIndex;
import org.lbw.ui.runs.internal.project.Variable;
import org.lbw.ui.runs.internal.support.Bars;

/** Plots the results of some runs, and follows them as more come in. */
@SuppressWarnings("NullAway.Init") // the workbench calls createPartControl first
public final class ResultsEditor extends EditorPart {
    /** A list of variables that keeps the user's choice while the list changes. */
    private final class Picker {
        private final Combo combo;
        private List<Optional<Variable>> options = List.of();
        private @Nullable Optional<Variable> picked;

        Picker(Composite row, String help) {
            combo = Bars.stretched(Bars.combo(row, help, 0, this::pick));
        }

        private void pick() {
            picked = options.get(combo.getSelectionIndex());
            update();
        }

        Optional<Variable> offer(List<Optional<Variable>> next, Optional<Variable> usual) {
            options = next;
            Optional<Variable> chosen = picked != null && next.contains(picked) ? picked : usual;
            Texts.set(
                    combo,
                    next.stream()
                            .map(option -> option.map(Variable::name).orElse("(none)"))
                            .toList(),
                    next.indexOf(chosen));
            return chosen;
        }
    }

    private Runnable stopListening = () -> {};
    private Picker up;
    private Picker across;
    private Picker each;
    private GraphPane pane;

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = Bars.page(parent);
        Composite row = Bars.row(page, 6);
        up = new Picker(row, "The result along the vertical axis");
        Bars.label(row, "against");
        across = new Picker(row, "The parameter or result along the horizontal axis");
        Bars.label(row, "for each");
        each = new Picker(row, "The parameter that has a curve for each of its values");
        pane = new GraphPane(row, page, false);
        stopListening = RunIndex.listen(this::update);
        update();
    }

    private void update() {
        List<RunEntry> runs = ((RunSet) getEditorInput()).among(RunIndex.groups());
        List<Variable> results = Variable.resultsOf(runs);
        List<Variable> parameters = Variable.parametersOf(runs);
        List<Variable> varying = parameters.stream()
                .filter(parameter -> parameter.variesIn(runs))
                .toList();
        // What a study varies comes before what follows from that.
        List<Variable> given = varying.stream()
                .filter(one -> runs.stream().anyMatch(run -> run.varied().containsKey(one.name())))
                .toList();
        Optional<Variable> y = up.offer(
                options(results.stream()),
                Stream.concat(results.stream().filter(result -> result.variesIn(runs)), results.stream())
                        .findFirst());
        Optional<Variable> x = across.offer(
                options(Stream.of(varying, parameters, results)
                        .flatMap(List::stream)
                        .distinct()),
                given.stream()
                        .filter(one -> !one.name().equals(Variable.SEED))
                        .max(Comparator.comparingLong(one -> count(one, runs)))
                        .or(() -> Stream.concat(varying.stream(), parameters.stream())
                                .findFirst()));
        List<Variable> others =
                varying.stream().filter(one -> !x.equals(Optional.of(one))).toList();
        Optional<Variable> curves = each.offer(
                Stream.concat(Stream.of(Optional.<Variable>empty()), options(others.stream()).stream())
                        .toList(),
                others.stream()
                        .filter(one -> given.contains(one)
                                && !one.name().equals(Variable.SEED)
                                && count(one, runs) <= ResultCurves.MOST_CURVES
                                && count(one, runs) < runs.size())
                        .findFirst());
        pane.show(
                x.isPresent() && y.isPresent()
                        ? new ResultCurves(x.get(), y.get(), curves).of(runs)
                        : new GraphPane.Content("", "", List.of(), "None of these runs has results yet."));
    }

    private static long count(Variable variable, List<RunEntry> runs) {
        return runs.stream().map(variable::identity).distinct().count();
    }

    private static List<Optional<Variable>> options(Stream<Variable> variables) {
        return variables.map(Optional::of).toList();
    }

    @Override
    public void setFocus() {
        up.combo.getParent().forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Nothing is edited.
    }

    @Override
    public void doSaveAs() {
        // Nothing is edited.
    }

    @Override
    public void dispose() {
        stopListening.run();
        super.dispose();
    }
}
