package org.lbw.runs.internal.plan;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.lbw.engine.Grid;
import org.lbw.kernel.Expr;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.Measure;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.runs.Analysis;
import org.lbw.runs.AnalysisContext;
import org.lbw.runs.Estimate;
import org.lbw.runs.Observable;
import org.lbw.runs.Points;
import org.lbw.runs.Readout;
import org.lbw.runs.Scales;
import org.lbw.runs.internal.measure.Gauge;
import org.lbw.runs.internal.measure.Instruments;
import org.lbw.runs.internal.measure.Label;
import org.lbw.runs.internal.registry.Analyses;
import org.lbw.runs.internal.registry.BrokenPluginException;
import org.lbw.runs.internal.registry.Contribution;

/** The context of one measure whose kind is contributed. */
final class Analysed implements AnalysisContext {
    private final Measure measure;
    private final Contribution plugin;
    private final Measures measures;
    private final Description description;
    private final Space space;
    private @Nullable Gauge gauge;

    private Analysed(Measure measure, Contribution plugin, Measures measures, Description description) {
        this.measure = measure;
        this.plugin = plugin;
        this.measures = measures;
        this.description = description;
        space = description.setup().space();
    }

    /** The cast holds if the analysis takes the class that its extension names; if not, its call fails and is reported. */
    @SuppressWarnings("unchecked")
    static Gauge gauge(Measure measure, Measures measures, Description description) {
        Contribution plugin = Analyses.find(measure.eClass())
                .orElseThrow(() -> new InputException(
                        measure,
                        null,
                        "no plugin is installed that measures " + Settings.describe(measure) + ".",
                        "Install it, or remove the measure."));
        Analysed context = new Analysed(measure, plugin, measures, description);
        try {
            return plugin.guarded(() -> {
                plugin.create("class", Analysis.class).describe(measure, context);
                return context.declared();
            });
        } catch (BrokenPluginException broken) {
            throw new InputException(measure, null, broken.getMessage() + ".", "Update it, or remove the measure.");
        }
    }

    @Override
    public Grid grid() {
        return space.grid();
    }

    @Override
    public Scales scales() {
        return space.scales();
    }

    @Override
    public Quantity formula(EAttribute attribute) {
        return description.formulas().evaluate(measure, attribute);
    }

    @Override
    public double number(EAttribute attribute) {
        return description.formulas().number(measure, attribute);
    }

    @Override
    public double[] point(EAttribute attribute) {
        return measures.point(measure, attribute);
    }

    @Override
    public Recorded recorded(EAttribute attribute) {
        Gauge source = measures.series(measure, attribute);
        description.declared().usesHistory = true;
        return new Recorded(source.name(), Space.dimension(source.label()));
    }

    @Override
    public void result(Quantity like, ToDoubleFunction<Readout> read) {
        declare(measures.label(measure, like), true, readout -> Estimate.of(read.applyAsDouble(readout)));
    }

    @Override
    public void finalResult(Dimension dimension, Function<Readout, Estimate> read) {
        declare(label(dimension), false, read);
    }

    @Override
    public void finalResult(Recorded like, Function<Readout, Estimate> read) {
        declare(label(like), false, read);
    }

    @Override
    public void finalDifference(Recorded like, Function<Readout, Estimate> read) {
        declare(label(like).ofDifference(), false, read);
    }

    private Label label(Recorded like) {
        Label source = measures.gauge(like.name()).orElseThrow().label();
        Label own = measures.label(
                measure,
                Quantity.scalar(Expr.ZERO, like.dimension(), Dependency.RESULTS).withLevel(source.level()));
        return Formulas.isGiven(measure, Literals.MEASURE__UNIT) ? own : source.named(own.name(), own.help());
    }

    @Override
    public void curve(Observable abscissa, Function<Readout, Points> read) {
        Label label = declared().label();
        measures.curves()
                .put(
                        label.name(),
                        new Instruments.CurveGauge(
                                label, space.label(abscissa), readings -> plugin.guarded(() -> read.apply(readings))));
    }

    private Label label(Dimension dimension) {
        return measures.label(measure, Quantity.scalar(Expr.ZERO, dimension, Dependency.RESULTS));
    }

    private void declare(Label label, boolean inSeries, Function<Readout, Estimate> read) {
        if (gauge != null) {
            throw plugin.broken("its analysis declares two results");
        }
        gauge = new Gauge(label, inSeries, readings -> plugin.guarded(() -> read.apply(readings)));
    }

    private Gauge declared() {
        if (gauge == null) {
            throw plugin.broken("its analysis has declared no result");
        }
        return gauge;
    }
}
