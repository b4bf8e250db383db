package org.lbw.runs.internal.run;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lbw.engine.Cell;
import org.lbw.model.problem.Problem;
import org.lbw.runs.Evidence;
import org.lbw.runs.internal.measure.Health;
import org.lbw.runs.internal.plan.Numbers;
import org.lbw.runs.internal.plan.Plan;

/**
 * Where and why a run blew up.
 *
 * @param position the cell's centre in case units, with a coordinate for each dimension
 * @param message names the step, the place, the likely cause, a remedy, and what the run had warned of
 */
public record Divergence(long step, Cell cell, List<Double> position, String message) {
    static Divergence of(Health.Finding finding, long step, Plan plan, Evidence evidence, List<Problem> warnings) {
        Cell cell = finding.cell();
        List<Integer> axes =
                IntStream.range(0, plan.grid().dimensions()).boxed().toList();
        List<Double> position = axes.stream()
                .map(axis -> plan.scales().toCase(axis, cell.get(axis) + 0.5))
                .toList();
        String place = Numbers.tuple(position.stream().map(Numbers::text).toList())
                + (plan.scales().isSi() ? " m" : "");
        String indices = Numbers.tuple(
                axes.stream().map(axis -> Integer.toString(cell.get(axis))).toList());
        String cause = step == 0 ? causeAtStart(finding, plan, evidence) : cause(finding.ailment(), evidence);
        String before = warnings.stream()
                .map(warning -> "\nBefore that, " + warning.cause())
                .collect(Collectors.joining());
        String message = "the run diverged by step " + step + ": "
                + finding.ailment().symptom() + " at " + place + ", in cell " + indices + ".\n" + cause + before;
        return new Divergence(step, cell, position, message);
    }

    private static String causeAtStart(Health.Finding finding, Plan plan, Evidence evidence) {
        return plan.formulaFailingIn(finding.cell(), evidence.lattice(), false)
                .map(formula -> "The starting state is at fault: " + formula
                        + " has no finite value there. Look at it for a division by 0 or the like.")
                .orElseGet(() -> "That is so already in the starting state"
                        + plan.formulaFailingIn(finding.cell(), evidence.lattice(), true)
                                .map(formula -> ", in which " + formula + " has no finite value there")
                                .orElse("")
                        + ". " + cause(finding.ailment(), evidence));
    }

    private static String cause(Health.Ailment ailment, Evidence evidence) {
        try {
            return ailment.cause().apply(evidence);
        } catch (RuntimeException | LinkageError failure) {
            return "The plugin of '" + ailment.physics() + "' failed to name the cause: " + failure + ".";
        }
    }
}
