package org.lbw.model.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Body;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.DataTable;
import org.lbw.model.Measure;
import org.lbw.model.Named;
import org.lbw.model.Parameter;
import org.lbw.model.Physics;
import org.lbw.model.UserField;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.internal.syntax.Lexer;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.problem.QuickFix;

/** Finds the uses of a name, so that they can follow when it changes. */
public final class Renaming {
    private final Named named;
    private final String from;
    private final String to;

    private Renaming(Named named, String to) {
        this.named = named;
        this.from = Settings.name(named);
        this.to = to;
    }

    /** The changes that rename an element and its uses. Formulas that do not parse are left as they are. */
    public static List<QuickFix> rename(Named named, String name) {
        List<QuickFix> changes = new ArrayList<>(List.of(QuickFix.set(named, CasePackage.Literals.NAMED__NAME, name)));
        changes.addAll(uses(named, name, EcoreUtil.getRootContainer(named)));
        return changes;
    }

    /** The changes to the uses of an element's name in a model: its own case, or a study of that. */
    public static List<QuickFix> uses(Named named, String name, EObject root) {
        Renaming renaming = new Renaming(named, name);
        List<QuickFix> changes = new ArrayList<>();
        for (EObject element : Settings.everything(root)) {
            for (Setting setting : Settings.of(element.eClass())) {
                String text = setting.text(element);
                String changed = setting.isFormula() || isOverridingValue(element, setting)
                        ? renaming.inFormula(text)
                        : renaming.inNames(text, setting.names());
                if (!changed.equals(text)) {
                    changes.add(QuickFix.set(element, setting.attribute(), changed));
                }
            }
        }
        return changes;
    }

    /** What an override such as {@code U} or {@code flow.viscosity} becomes when an element is given this name. */
    public static String inOverride(Named named, String name, String override) {
        return new Renaming(named, name).word(override, List.of("overrides"));
    }

    /**
     * The elements of a case that have another name in a later version of it, with that name. An element counts as
     * renamed, and not as replaced, if one of its uses has followed, or if nothing else about it has changed.
     */
    public static Map<Named, String> between(Case before, Case after) {
        Map<Named, String> renamed = new LinkedHashMap<>();
        for (Named old : named(before, after)) {
            named(after, before).stream()
                    .filter(fresh -> fresh.eClass().equals(old.eClass()) && !renamed.containsValue(fresh.getName()))
                    .filter(fresh -> isAlike(old, fresh) || hasFollowed(uses(old, fresh.getName(), before), after))
                    .min(Comparator.comparing(fresh -> Math.abs(index(fresh) - index(old))))
                    .ifPresent(fresh -> renamed.put(old, fresh.getName()));
        }
        return renamed;
    }

    /** The elements whose names the other case lacks. */
    private static List<Named> named(Case root, Case other) {
        Set<String> shared = Settings.everything(other).stream()
                .filter(Named.class::isInstance)
                .map(Settings::name)
                .collect(Collectors.toSet());
        return Settings.everything(root).stream()
                .filter(element -> element instanceof Named
                        && !Settings.name(element).isEmpty()
                        && !shared.contains(Settings.name(element)))
                .map(Named.class::cast)
                .toList();
    }

    private static int index(EObject element) {
        return element.eContainer().eContents().indexOf(element);
    }

    private static boolean isAlike(Named old, Named fresh) {
        Named copy = EcoreUtil.copy(old);
        copy.setName(fresh.getName());
        return EcoreUtil.equals(copy, fresh);
    }

    private static boolean hasFollowed(List<QuickFix> uses, Case after) {
        return uses.stream()
                .anyMatch(use -> Settings.everything(after).stream()
                        .anyMatch(element -> element.eClass()
                                        .equals(use.element().eClass())
                                && Setting.of(use.attribute()).text(element).equals(use.text())));
    }

    /** The values that an element gives to a parameter or a setting are formulas, of a kind that depends on which. */
    private static boolean isOverridingValue(EObject element, Setting setting) {
        return element.eClass().getEStructuralFeature("name") instanceof EAttribute name
                && Setting.of(name).names().contains("overrides")
                && setting.kind() == Setting.Kind.TEXT
                && setting.names().isEmpty();
    }

    /** A formula with texts in place of some names. One that does not parse is left as it is. */
    public static String substitute(String formula, Map<String, String> texts) {
        StringBuilder changed = new StringBuilder(formula);
        try {
            for (Token token : Lexer.split(formula).reversed()) {
                if (token.kind() == Token.Kind.NAME && texts.containsKey(token.text())) {
                    changed.replace(
                            token.position(), token.position() + token.text().length(), texts.get(token.text()));
                }
            }
        } catch (FormulaException faulty) {
            return formula;
        }
        return changed.toString();
    }

    private String inFormula(String text) {
        List<Token> tokens;
        try {
            tokens = Lexer.split(text);
        } catch (FormulaException faulty) {
            return text;
        }
        StringBuilder changed = new StringBuilder(text);
        for (int i = tokens.size() - 2; i >= 0; i--) {
            Token token = tokens.get(i);
            boolean isBody = i >= 2
                    && tokens.get(i - 2).text().equals("inside")
                    && tokens.get(i - 1).is("(");
            boolean isMaterial = i >= 2
                    && tokens.get(i - 1).is("(")
                    && Materials.Property.named(tokens.get(i - 2).text()).isPresent();
            if (token.kind() == Token.Kind.NAME
                    && !isMaterial
                    && tokens.get(i + 1).is("(") == named instanceof DataTable
                    && isBody == named instanceof Body) {
                changed.replace(
                        token.position(),
                        token.position() + token.text().length(),
                        isBody ? exact(token.text()) : value(token.text()));
            }
        }
        return changed.toString();
    }

    private String inNames(String text, List<String> kinds) {
        return kinds.isEmpty() || kinds.contains("unit")
                ? text
                : Settings.split(text).stream().map(word -> word(word, kinds)).collect(Collectors.joining(" "));
    }

    private String word(String word, List<String> kinds) {
        if (kinds.contains("overrides") && (kinds.size() == 1 || named instanceof Parameter || word.contains("."))) {
            return named instanceof Parameter ? exact(word) : qualifier(word);
        }
        List<String> mine = switch (named) {
            case Body _ -> List.of("regions", "bodies");
            case Physics _ -> List.of("physics");
            case UserField _ -> List.of("fields");
            case Measure _ -> List.of("results");
            default -> List.of();
        };
        if (named instanceof Physics && word.contains(".")) {
            return qualifier(word);
        }
        return Collections.disjoint(mine, kinds) ? word : exact(named instanceof Body ? word : value(word));
    }

    /** A name of a value: the element itself, a component of it, or a field of the physics that it is. */
    private String value(String word) {
        if (named instanceof Physics) {
            return qualifier(word);
        }
        boolean isOwnName = Settings.everything(EcoreUtil.getRootContainer(named)).stream()
                .anyMatch(
                        other -> other instanceof Named && Settings.name(other).equals(word));
        return word.matches(Pattern.quote(from) + "_[xyz]") && !isOwnName
                ? to + word.substring(from.length())
                : exact(word);
    }

    private String exact(String word) {
        return word.equals(from) ? to : word;
    }

    private String qualifier(String word) {
        return word.startsWith(from + ".") ? to + word.substring(from.length()) : word;
    }
}
