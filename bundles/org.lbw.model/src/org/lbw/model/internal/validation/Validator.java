package org.lbw.model.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.Domain;
import org.lbw.model.Variant;
import org.lbw.model.internal.edit.Catalog;
import org.lbw.model.internal.edit.OutlineScope;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.formula.Scope;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.xml.ModelWriter;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Unit;

/**
 * Checks a case against the annotations of its models, whatever their plugins. Formulas that may use fields or results
 * are only parsed, and names of fields and results are not checked: those are known once the physics are described.
 */
public final class Validator {
    private final Parameters parameters;
    private final Formulas formulas;
    private final List<Problem> problems = new ArrayList<>();

    /** The parameters that have no value, because of an error. */
    private final Set<String> faulty;

    private Validator(Case root) {
        parameters = Parameters.partial(root);
        faulty = Stream.concat(
                        Stream.of("dx", "dt"), root.getParameters().stream().map(Settings::name))
                .filter(name -> parameters.find(name).isEmpty())
                .collect(Collectors.toSet());
        formulas = Formulas.of(parameters).with(new OutlineScope(parameters, Scope.EMPTY));
    }

    /** The errors and warnings, in the order of the file. */
    public static List<Problem> validate(Case root) {
        Validator validator = new Validator(root);
        List<Problem> problems = validator.problems;
        problems.addAll(validator.parameters.problems());
        NameChecks names = new NameChecks(root, validator.parameters.dimensions(), problems);
        CaseChecks rules = new CaseChecks(validator.formulas, problems);
        for (EObject element : Settings.everything(root)) {
            int before = problems.size();
            validator.checkChildren(element);
            Settings.of(element.eClass())
                    .forEach(setting -> validator.attempt(() -> validator.check(element, setting)));
            names.check(element);
            if (problems.size() == before && validator.parameters.problems().isEmpty()) {
                validator.attempt(() -> rules.check(element));
            }
        }
        return problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(problem -> problem.location().line()))
                .toList();
    }

    private void checkChildren(EObject element) {
        for (EReference feature : element.eClass().getEAllContainments()) {
            if (feature.isRequired() && !element.eIsSet(feature)) {
                problems.add(Settings.missing(element, feature));
            }
        }
        EObject parent = element.eContainer();
        if (parent != null && !Catalog.fits(parent, element.eContainmentFeature(), element.eClass())) {
            List<String> kinds = Catalog.types(parent, element.eContainmentFeature()).stream()
                    .map(ModelWriter::qualifiedName)
                    .toList();
            problems.add(Problem.error(
                    element,
                    null,
                    ModelWriter.qualifiedName(element.eClass()) + " does not apply to " + Settings.describe(parent)
                            + ".",
                    kinds.isEmpty() ? "Remove it." : "Use one of: " + Spelling.list(kinds) + "."));
        }
    }

    private void check(EObject element, Setting setting) {
        String text = setting.text(element);
        if (text.isBlank()) {
            if (setting.isRequired()) {
                problems.add(Settings.missing(element, setting.feature()));
            }
        } else if (setting.isFormula()) {
            checkFormula(element, setting);
        } else if (setting.names().contains("unit")) {
            checkUnit(element, setting, text);
        } else if (setting.detail("pattern")
                .filter(pattern -> !text.matches(pattern))
                .isPresent()) {
            problems.add(Problem.error(
                    element,
                    setting.feature(),
                    setting.xmlName() + " cannot be " + Spelling.quote(text) + ".",
                    setting.help()));
        }
    }

    private void checkFormula(EObject element, Setting setting) {
        EAttribute attribute = setting.attribute();
        Set<String> used = Formulas.names(element, attribute);
        if (isUndecidable(element, setting, used)) {
            return;
        }
        if (setting.kind() == Setting.Kind.POINTS) {
            formulas.points(element, attribute);
            return;
        }
        formulas.evaluate(element, attribute);
        String text = setting.text(element).strip();
        if (setting.unit().equals(Optional.of("rad")) && text.matches("-?([2-9]|[1-9]\\d+)(\\.\\d?)?")) {
            problems.add(Problem.warning(
                            element,
                            attribute,
                            setting.xmlName() + "=\"" + text + "\" is in radians.",
                            "For degrees write " + text + "[deg].")
                    .ofKind("unit")
                    .withFix(QuickFix.set(element, attribute, text + "[deg]")));
        }
    }

    /** Whether the formula uses a name that the physics may define, or a parameter whose error is reported already. */
    private boolean isUndecidable(EObject element, Setting setting, Set<String> used) {
        // A variant's expectations are checked when it is applied, with its parameters.
        if (element.eContainer() instanceof Variant
                || (element instanceof Domain && !parameters.problems().isEmpty())) {
            return true;
        }
        List<String> unknown = used.stream()
                .filter(name -> parameters
                                .find(name)
                                .or(() -> formulas.scope().find(name))
                                .isEmpty()
                        && !name.equals("pi"))
                .toList();
        if (OutlineScope.needsPhysics(setting) || readsStart(setting, unknown)) {
            return !unknown.isEmpty();
        }
        return setting.feature().equals(CasePackage.Literals.PARAMETER__VALUE)
                || unknown.stream()
                        .anyMatch(name -> faulty.contains(name) || faulty.contains(name.replaceFirst("_[xyz]$", "")));
    }

    /** Only the frame that the case starts from knows its fields. */
    private boolean readsStart(Setting setting, List<String> names) {
        return parameters.root().eIsSet(CasePackage.Literals.CASE__START)
                && setting.dependencies().contains(Dependency.SPACE)
                && names.stream().anyMatch(name -> name.startsWith("start."));
    }

    private void checkUnit(EObject element, Setting setting, String text) {
        try {
            if (!Unit.parse(text).dimension().isNone() && !parameters.isSi()) {
                problems.add(Problem.error(
                                element,
                                setting.feature(),
                                "the case is in lattice units, where " + text + " has no meaning.",
                                "Remove the unit, or set units=\"SI\" on the case.")
                        .withFix(QuickFix.set(element, setting.attribute(), "")));
            }
        } catch (IllegalArgumentException notAUnit) {
            problems.add(Problem.error(
                    element,
                    setting.feature(),
                    notAUnit.getMessage() + ".",
                    "Write a unit such as mm, m^2/s or darcy, without brackets."));
        }
    }

    private void attempt(Runnable check) {
        try {
            check.run();
        } catch (InputException fault) {
            problems.addAll(fault.problems());
        }
    }
}
