package org.lbw.model.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.model.Body;
import org.lbw.model.CasePackage.Literals;
import org.lbw.model.Cylinder;
import org.lbw.model.DataTable;
import org.lbw.model.Domain;
import org.lbw.model.Expectation;
import org.lbw.model.Parameter;
import org.lbw.model.Plate;
import org.lbw.model.Profile;
import org.lbw.model.Transform;
import org.lbw.model.internal.edit.CellSizes;
import org.lbw.model.internal.edit.Lengths;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.formula.Tables;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Numbers;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Quantity;

/** The rules of the case model that join several attributes. Each attribute has been found sound on its own. */
record CaseChecks(Formulas formulas, List<Problem> problems) {
    void check(EObject element) {
        switch (element) {
            case Parameter parameter -> checkRange(parameter);
            case Body body
            when body.isErase() && !body.isSolid() ->
                problems.add(Problem.error(
                        body,
                        Literals.BODY__ERASE,
                        Settings.describe(body) + " is both a zone and an eraser.",
                        "Remove solid=\"false\" or erase=\"true\"."));
            case DataTable table ->
                formulas.parameters()
                        .tables()
                        .find(Settings.name(table))
                        .ifPresent(found -> found.notes().forEach(note -> problems.add(Tables.owned(note, table))));
            case Domain domain -> checkCells(domain);
            case Expectation expectation -> checkExpectation(expectation);
            case Plate plate -> checkApart(plate, Literals.PLATE__FROM, Literals.PLATE__TO);
            case Profile profile -> checkApart(profile, Literals.PROFILE__FROM, Literals.PROFILE__TO);
            case Cylinder cylinder -> checkDirection(cylinder, Literals.CYLINDER__AXIS);
            case Transform transform -> checkTransform(transform);
            default -> {}
        }
    }

    /** A domain of a few whole metres is a whole number of the default cells, and so passes every other check. One without faces may stand for a well-mixed tank, which needs few. */
    private void checkCells(Domain domain) {
        Parameters values = formulas.parameters();
        if (values.isSi()
                && !domain.eIsSet(Literals.DOMAIN__CELL_SIZE)
                && domain.getPeriodic().size() < values.dimensions()
                && Arrays.stream(values.size()).allMatch(side -> side < 16 && side == Math.rint(side))) {
            problems.add(Problem.warning(
                            domain,
                            Literals.DOMAIN__CELL_SIZE,
                            "the case gives no cellSize, so a cell is 1 m wide, and the domain has only "
                                    + new Lengths(false).words(values.size()) + " of them.",
                            "Give a cellSize that divides every side into many cells.")
                    .ofKind("resolution")
                    .withFix(new CellSizes(values).moderate()));
        }
    }

    private void checkRange(Parameter parameter) {
        Quantity value = formulas.parameters().find(Settings.name(parameter)).orElseThrow();
        double min = bound(parameter, Literals.PARAMETER__MIN, value).orElse(Double.NEGATIVE_INFINITY);
        double max = bound(parameter, Literals.PARAMETER__MAX, value).orElse(Double.POSITIVE_INFINITY);
        if (min > max) {
            problems.add(Problem.error(
                    parameter,
                    Literals.PARAMETER__MAX,
                    "the max of " + Settings.describe(parameter) + " is below its min.",
                    "Swap them."));
        } else {
            Arrays.stream(value.numbers())
                    .filter(number -> number < min || number > max)
                    .findFirst()
                    .ifPresent(number -> problems.add(Problem.warning(
                                    parameter,
                                    Literals.PARAMETER__VALUE,
                                    parameter.getName() + " is " + Numbers.brief(number) + ", "
                                            + (number < min
                                                    ? "below its min of " + Numbers.brief(min)
                                                    : "above its max of " + Numbers.brief(max))
                                            + ".",
                                    "The case may not be right there. If it is, widen the range.")
                            .ofKind("parameter-range")));
        }
    }

    private OptionalDouble bound(Parameter parameter, EAttribute attribute, Quantity value) {
        if (Formulas.isGiven(parameter, attribute) && value.certainty() == Quantity.Certainty.STATED) {
            formulas.evaluate(parameter, attribute, value.dimension());
        }
        return formulas.optionalNumber(parameter, attribute);
    }

    private void checkExpectation(Expectation expectation) {
        Predicate<EAttribute> given = attribute -> Formulas.isGiven(expectation, attribute);
        boolean reference = given.test(Literals.EXPECTATION__REFERENCE);
        boolean table = !expectation.getPoints().isEmpty();
        boolean compares = reference || table;
        boolean tolerance = Stream.of(Literals.EXPECTATION__RELATIVE, Literals.EXPECTATION__ABSOLUTE)
                .anyMatch(given);
        if (reference && table) {
            problems.add(Problem.error(
                    expectation,
                    Literals.EXPECTATION__REFERENCE,
                    "the expectation has both a reference and points.",
                    "Make two expectations of it."));
        } else if (compares != tolerance) {
            problems.add(Problem.error(
                    expectation,
                    null,
                    compares
                            ? "the expectation has no tolerance."
                            : "the expectation has a tolerance but no reference.",
                    "Give it a reference or points, and a relative or absolute tolerance."));
        } else if (!compares
                && Stream.of(Literals.EXPECTATION__MIN, Literals.EXPECTATION__MAX)
                        .noneMatch(given)) {
            problems.add(Problem.error(
                    expectation,
                    null,
                    "the expectation could never fail.",
                    "Give it a reference and a tolerance, or a min or max."));
        }
    }

    private void checkApart(EObject element, EAttribute from, EAttribute to) {
        if (Arrays.equals(formulas.numbers(element, from), formulas.numbers(element, to))) {
            problems.add(Problem.error(
                    element,
                    to,
                    Settings.describe(element) + " starts and ends at the same point.",
                    "Move one of its ends."));
        }
    }

    private void checkDirection(EObject element, EAttribute axis) {
        if (formulas.vector(element, axis).isZero()) {
            problems.add(Problem.error(
                    element,
                    axis,
                    "the axis of " + Settings.describe(element) + " has no direction.",
                    "Give it a component that is not 0, as in (0, 0, 1)."));
        }
    }

    private void checkTransform(Transform transform) {
        checkDirection(transform, Literals.TRANSFORM__AXIS);
        double[] factors = formulas.numbers(transform, Literals.TRANSFORM__SCALE);
        if (Arrays.stream(factors).anyMatch(factor -> factor == 0)
                || (factors.length > 1 && factors.length < formulas.parameters().dimensions())) {
            problems.add(Problem.error(
                    transform,
                    Literals.TRANSFORM__SCALE,
                    "the scale flattens the shape.",
                    "Give one factor, or one for each axis, and none of 0."));
        }
    }
}
