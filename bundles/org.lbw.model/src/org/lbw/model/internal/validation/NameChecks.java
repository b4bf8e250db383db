package org.lbw.model.internal.validation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.model.Body;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.Named;
import org.lbw.model.Physics;
import org.lbw.model.Variant;
import org.lbw.model.internal.edit.Names;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.syntax.Lexer;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;
import org.lbw.model.problem.QuickFix;

/** Checks the names that elements have, and the names that they refer to. Elements are given in the order of the file. */
final class NameChecks {
    /** The kinds of name of which the case itself defines all. */
    private static final Set<String> CLOSED = Set.of("regions", "faces", "bodies", "axes", "physics", "overrides");

    private static final int MAX_NAME = 64;

    private final Case root;
    private final int dimensions;
    private final List<Problem> problems;
    private final Map<String, EObject> owners = new HashMap<>();
    private final Map<String, List<String>> known = new HashMap<>();

    NameChecks(Case root, int dimensions, List<Problem> problems) {
        this.root = root;
        this.dimensions = dimensions;
        this.problems = problems;
    }

    void check(EObject element) {
        String name = Settings.name(element);
        if ((element instanceof Named || element instanceof Variant) && !name.isBlank()) {
            checkOwnName(element, (EAttribute) element.eClass().getEStructuralFeature("name"), name);
        }
        for (Setting setting : Settings.of(element.eClass())) {
            if (!setting.names().isEmpty() && CLOSED.containsAll(setting.names())) {
                checkReferences(element, setting);
            }
        }
    }

    private void checkOwnName(EObject element, EAttribute attribute, String name) {
        EObject first = owners.putIfAbsent(family(element) + name, element);
        if (element instanceof Named && (!Lexer.NAME.matcher(name).matches() || name.length() > MAX_NAME)) {
            String plain = name.substring(0, Math.min(name.length(), MAX_NAME / 2))
                    .replaceAll("[^\\p{L}0-9_]+", "_")
                    .replaceFirst("^(?=\\d)", "_");
            refuseName(
                    element,
                    attribute,
                    Spelling.quote(name) + " cannot be a name.",
                    "Use up to " + MAX_NAME + " letters, digits and underscores, and no digit first.",
                    plain);
        } else if (element instanceof Named && Names.isReserved(element, name)) {
            refuseName(
                    element,
                    attribute,
                    "the name '" + name + "' has a meaning of its own.",
                    "Choose another name.",
                    name + "0");
        } else if (first != null) {
            int line = Location.of(first, null).line();
            refuseName(
                    element,
                    attribute,
                    "the name is taken by " + Settings.describe(first) + (line > 0 ? " on line " + line : "") + ".",
                    "Rename one of them.",
                    name);
        }
    }

    /** Values share the names of formulas; bodies and physics share those of overrides. */
    private static String family(EObject element) {
        return switch (element) {
            case Body _, Physics _ -> "part ";
            case Variant _ -> "variant ";
            default -> "value ";
        };
    }

    private void refuseName(EObject element, EAttribute attribute, String cause, String remedy, String stem) {
        problems.add(Problem.error(element, attribute, cause, remedy)
                .withFix(QuickFix.set(element, attribute, Names.unused(root, stem))));
    }

    private void checkReferences(EObject element, Setting setting) {
        List<String> valid = setting.names().stream()
                .flatMap(kind -> known.computeIfAbsent(kind, _ -> Names.of(kind, root, dimensions)).stream())
                .toList();
        List<String> words = Settings.split(setting.text(element));
        for (String word : new LinkedHashSet<>(words)) {
            if (!valid.contains(word)) {
                problems.add(unknown(element, setting, word, valid));
            } else if (setting.feature().equals(CasePackage.Literals.CONDITION__ON)) {
                checkClaim(element, setting, word);
            }
        }
    }

    private void checkClaim(EObject condition, Setting setting, String region) {
        EObject first = owners.putIfAbsent(
                "condition " + root.getPhysics().indexOf(condition.eContainer()) + " " + region, condition);
        if (first != null) {
            problems.add(Problem.error(
                            condition,
                            setting.feature(),
                            "'" + region + "' has a condition already: " + Settings.describe(first) + ".",
                            "Name it in only one of them.")
                    .withFix(replacing(condition, setting, region, "").labelled("Remove " + region)));
        }
    }

    private Problem unknown(EObject element, Setting setting, String word, List<String> valid) {
        String start = setting.xmlName() + " names " + Spelling.quote(word);
        boolean takesFaces =
                setting.names().contains("regions") || setting.names().contains("faces");
        if (takesFaces && Names.faces(dimensions).contains(word)) {
            return Problem.error(
                            element,
                            setting.feature(),
                            start + ", but the domain is periodic along " + word.charAt(0) + ".",
                            "Remove it here, or remove " + word.charAt(0) + " from the domain's periodic axes.")
                    .withFix(replacing(
                                    root.getDomain(),
                                    Setting.of(CasePackage.Literals.DOMAIN__PERIODIC),
                                    word.substring(0, 1),
                                    "")
                            .labelled("Do not make " + word.charAt(0) + " periodic"));
        }
        if (takesFaces
                ? Names.faces(3).contains(word)
                : setting.names().contains("axes") && Names.axes(3).contains(word)) {
            return Problem.error(
                    element,
                    setting.feature(),
                    start + ", but the case is " + dimensions + "D.",
                    "Remove it, or give the domain's size another component.");
        }
        if (setting.names().contains("regions")
                && Names.of("bodies", root, dimensions).contains(word)) {
            return Problem.error(
                    element,
                    setting.feature(),
                    start + ", which is a zone or an eraser and so has no surface.",
                    "Make the body solid, or use inside(" + word + ") in a formula.");
        }
        Problem problem = Problem.error(
                element, setting.feature(), start + ", which the case does not have.", Spelling.advice(word, valid));
        return Spelling.nearest(word, valid)
                .map(near -> problem.withFix(replacing(element, setting, word, near)))
                .orElse(problem);
    }

    private static QuickFix replacing(EObject element, Setting setting, String word, String replacement) {
        String text = Settings.split(setting.text(element)).stream()
                .map(other -> other.equals(word) ? replacement : other)
                .filter(other -> !other.isEmpty())
                .collect(Collectors.joining(" "));
        return QuickFix.set(element, setting.attribute(), text);
    }
}
