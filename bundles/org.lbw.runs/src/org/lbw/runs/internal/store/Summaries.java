package org.lbw.runs.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Quantity;
import org.lbw.runs.export.FrameField;
import org.lbw.runs.internal.plan.Plan;
import org.lbw.runs.internal.run.Progress;
import org.lbw.runs.internal.run.Result;
import org.lbw.runs.internal.run.Status;

/** Makes the summaries of one run, as it goes on. */
final class Summaries {
    private final Plan plan;
    private final Summary.Setup setup;
    private final Map<String, Summary.Value> parameters = new LinkedHashMap<>();

    Summaries(Plan plan, Keeping keeping, String started) {
        this.plan = plan;
        setup = new Summary.Setup(
                StoredCase.title(plan),
                started,
                plan.seed(),
                plan.precision().name().toLowerCase(Locale.ROOT),
                plan.options().threads(),
                keeping.fields(),
                keeping.checkpointEvery(),
                Versions.of(plan.source()));
        plan.parameters().values().forEach(this::addParameter);
    }

    private void addParameter(String name, Quantity value) {
        String unit = plan.scales().isSi() ? value.dimension().unit() : Plan.LATTICE_UNITS;
        double[] numbers = value.numbers();
        List<String> names = new FrameField(name, unit, value.isVector()).columns(numbers.length);
        for (int i = 0; i < names.size(); i++) {
            parameters.put(names.get(i), Summary.Value.of(numbers[i], unit, Double.NaN, ""));
        }
    }

    Summary of(Status status, String message, Progress progress, List<Result> results, List<Problem> warnings) {
        Map<String, Summary.Value> values = new LinkedHashMap<>();
        for (Result result : results) {
            values.put(
                    result.name(),
                    Summary.Value.of(result.value(), result.unit(), result.uncertainty(), result.reason()));
        }
        return new Summary(
                Summary.FORMAT,
                Summary.word(status),
                message,
                warnings.stream().map(Summary.Warning::of).toList(),
                progress.step(),
                progress.time(),
                plan.timeUnit(),
                plan.grid().cells(),
                Double.isFinite(progress.mlups()) ? progress.mlups() : 0,
                values,
                parameters,
                setup);
    }
}
