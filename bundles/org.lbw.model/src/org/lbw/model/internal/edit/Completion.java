package org.lbw.model.internal.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Case;
import org.lbw.model.Parameter;
import org.lbw.model.Physics;
import org.lbw.model.internal.formula.Formulas;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.formula.Scope;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Materials;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Quantity;

/** Proposes the names that may be typed into an attribute. */
public final class Completion {
    /** A text to put in place of the characters from {@code start} to the caret. */
    public record Proposal(String text, String help, int start) {}

    private static final List<String> UNITS = List.of(
            "m", "mm", "um", "nm", "s", "ms", "kg", "m/s", "m^2/s", "kg/m^3", "Pa", "Pa*s", "N", "K", "V", "eV",
            "darcy", "deg");

    private final Case root;
    private final Parameters parameters;
    private final Scope others;
    private final Map<String, String> helpByName = new LinkedHashMap<>();

    private Completion(Case root, Scope others) {
        this.root = root;
        this.parameters = Parameters.partial(root);
        this.others = others;
    }

    /**
     * The proposals for the word that ends at the caret.
     *
     * @param others the fields and results of the physics, as far as they are known
     */
    public static List<Proposal> propose(EObject element, EAttribute attribute, String text, int caret, Scope others) {
        if (!(EcoreUtil.getRootContainer(element) instanceof Case root)) {
            return List.of();
        }
        int start = wordStart(text, caret);
        Completion completion = new Completion(root, others);
        completion.gather(element, Setting.of(attribute), text.substring(0, start));
        String word = text.substring(start, caret).toLowerCase(Locale.ROOT);
        return completion.helpByName.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty()
                        && entry.getKey().toLowerCase(Locale.ROOT).startsWith(word))
                .map(entry -> new Proposal(entry.getKey(), entry.getValue(), start))
                .toList();
    }

    private static int wordStart(String text, int caret) {
        int start = caret;
        while (start > 0
                && (Character.isLetterOrDigit(text.charAt(start - 1)) || "_.".indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        return start;
    }

    private void gather(EObject element, Setting setting, String before) {
        if (!setting.isFormula()) {
            setting.choices().forEach(choice -> helpByName.put(choice, ""));
            setting.names().forEach(this::addKind);
            Settings.split(before).forEach(helpByName::remove);
        } else if (before.lastIndexOf('[') > before.lastIndexOf(']')) {
            addKind("unit");
        } else if (before.stripTrailing().endsWith("inside(")) {
            addKind("bodies");
        } else if (propertyOpenIn(before).isPresent()) {
            propertyOpenIn(before)
                    .orElseThrow()
                    .materials()
                    .forEach(material -> helpByName.put(material.name(), material.description()));
        } else {
            if (setting.canBeAuto() && before.isBlank()) {
                helpByName.put(Setting.AUTO, "Chosen by the product");
            }
            addFormulaNames(setting.dependencies());
            helpByName.remove(element instanceof Physics ? "" : Settings.name(element));
        }
    }

    private static Optional<Materials.Property> propertyOpenIn(String before) {
        Matcher call = Pattern.compile("(\\w+)\\(\\s*$").matcher(before);
        return call.find() ? Materials.Property.named(call.group(1)) : Optional.empty();
    }

    private void addFormulaNames(Set<Dependency> allowed) {
        for (Parameter parameter : root.getParameters()) {
            String name = Settings.name(parameter);
            String help = Objects.requireNonNullElse(parameter.getDescription(), "Parameter");
            helpByName.put(name, help);
            parameters.find(name).ifPresent(value -> addComponents(name, value, help));
        }
        if (allowed.contains(Dependency.SPACE)) {
            Names.axes(parameters.dimensions()).forEach(axis -> helpByName.put(axis, "Coordinate"));
        }
        if (allowed.contains(Dependency.TIME)) {
            helpByName.put("t", "Time");
        }
        Stream.of(Dependency.FIELDS, Dependency.RESULTS)
                .filter(allowed::contains)
                .forEach(kind -> addKind(kind.name().toLowerCase(Locale.ROOT)));
        helpByName.put("dx", "The side of a cell");
        helpByName.put("dt", "The duration of a step");
        helpByName.put("pi", "3.14159...");
        root.getTables()
                .forEach(table -> helpByName.put(
                        Settings.name(table) + "(", Objects.requireNonNullElse(table.getDescription(), "Table")));
        Formulas.functions().forEach((name, usage) -> helpByName.put(name + "(", usage));
        if (!allowed.contains(Dependency.SPACE)) {
            List.of("noise(", "gauss(", "inside(").forEach(helpByName::remove);
        }
    }

    private void addKind(String kind) {
        switch (kind) {
            case "unit" -> UNITS.forEach(unit -> helpByName.put(unit, "Unit"));
            case "fields" -> addFromPhysics(Dependency.FIELDS, "Field");
            case "results" -> addFromPhysics(Dependency.RESULTS, "Result");
            default -> {}
        }
        Names.of(kind, root, parameters.dimensions()).forEach(name -> helpByName.putIfAbsent(name, ""));
    }

    private void addFromPhysics(Dependency kind, String label) {
        for (String name : others.names()) {
            others.find(name)
                    .filter(value -> value.dependencies().contains(kind))
                    .ifPresent(value -> {
                        String help = label
                                + (value.dimension().isNone() || !parameters.isSi() ? "" : ", in " + value.dimension());
                        helpByName.put(name, help);
                        addComponents(name, value, help);
                    });
        }
    }

    private void addComponents(String name, Quantity value, String help) {
        if (value.isVector()) {
            Names.axes(value.components().size()).forEach(axis -> helpByName.put(name + "_" + axis, help));
        }
    }
}
