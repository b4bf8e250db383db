package org.lbw.model.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lbw.kernel.Expr;
import org.lbw.model.Case;
import org.lbw.model.CaseFactory;
import org.lbw.model.CasePackage;
import org.lbw.model.DataTable;
import org.lbw.model.Domain;
import org.lbw.model.Parameter;
import org.lbw.model.UnitSystem;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.syntax.Node;
import org.lbw.model.internal.syntax.Parser;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Problem;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;

/** The values with which a case starts: its parameters, {@code dx}, {@code dt} and the size of the domain. */
public final class Parameters {
    /** A parameter's value, a table's period, or the domain's dx or dt, which parameters may use and be used by. */
    private record Definition(String name, EObject element, EAttribute attribute, Node formula) {}

    private final Case root;
    private final Tables tables;
    private final Map<String, Quantity> values = new LinkedHashMap<>();
    private final List<Definition> ordered = new ArrayList<>();
    private final Set<String> declared = new LinkedHashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private double[] size = {};

    private Parameters(Case root) {
        this.root = root;
        tables = new Tables(this);
        Domain domain = root.getDomain() == null ? CaseFactory.eINSTANCE.createDomain() : root.getDomain();
        Map<String, Definition> waiting = new LinkedHashMap<>();
        declare("dx", domain, CasePackage.Literals.DOMAIN__CELL_SIZE, waiting);
        declare("dt", domain, CasePackage.Literals.DOMAIN__TIME_STEP, waiting);
        root.getParameters()
                .forEach(parameter ->
                        declare(Settings.name(parameter), parameter, CasePackage.Literals.PARAMETER__VALUE, waiting));
        root.getTables().stream()
                .filter(table -> Formulas.isGiven(table, CasePackage.Literals.DATA_TABLE__PERIOD))
                .forEach(table -> declare(
                        Tables.periodOf(Settings.name(table)),
                        table,
                        CasePackage.Literals.DATA_TABLE__PERIOD,
                        waiting));
        evaluateInOrder(waiting);
        if (root.getDomain() == null) {
            problems.add(Settings.missing(root, CasePackage.Literals.CASE__DOMAIN));
        } else {
            attempt(() -> measure(domain));
        }
    }

    /**
     * Evaluates the parameters, each after those that it uses.
     *
     * @throws InputException if any has an error, or they use each other in a circle
     */
    public static Parameters of(Case root) {
        Parameters parameters = new Parameters(root);
        InputException.throwIfErrors(parameters.problems);
        return parameters;
    }

    /** Evaluates those that can be evaluated, for a case that is being edited. See {@link #problems()}. */
    public static Parameters partial(Case root) {
        return new Parameters(root);
    }

    private void declare(String name, EObject element, EAttribute attribute, Map<String, Definition> waiting) {
        if (declared.add(name)) {
            attempt(() -> waiting.put(
                    name,
                    new Definition(
                            name, element, attribute, Conformance.reporting(element, attribute, Parser::parse))));
        }
    }

    /** Depth first, with a stack of its own, since a chain of parameters may be long. */
    private void evaluateInOrder(Map<String, Definition> waiting) {
        for (Definition start : List.copyOf(waiting.values())) {
            SequencedMap<String, Definition> path = new LinkedHashMap<>();
            if (waiting.containsKey(start.name())) {
                path.put(start.name(), start);
            }
            while (!path.isEmpty()) {
                Definition last = path.lastEntry().getValue();
                Definition next = uses(last.formula())
                        .map(waiting::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
                if (next == null) {
                    waiting.remove(path.pollLastEntry().getKey());
                    attempt(() -> settle(last));
                } else if (path.putIfAbsent(next.name(), next) != null) {
                    problems.add(circle(next, path.keySet()));
                    waiting.remove(path.pollLastEntry().getKey());
                }
            }
        }
    }

    private Stream<String> uses(Node formula) {
        Stream<String> names = formula.names().stream()
                .map(Token::text)
                .map(name -> declared.contains(name) ? name : Evaluation.stem(name));
        return Stream.concat(
                        names,
                        root.getTables().isEmpty()
                                ? Stream.empty()
                                : formula.calls().map(Tables::periodOf))
                .filter(declared::contains);
    }

    private static Problem circle(Definition start, Collection<String> path) {
        String names =
                path.stream().dropWhile(name -> !name.equals(start.name())).collect(Collectors.joining(" -> "));
        return Problem.error(
                start.element(),
                start.attribute(),
                "'" + start.name() + "' is defined by itself: " + names + " -> " + start.name() + ".",
                "Give one of them a value that does not use the others.");
    }

    /** A definition that uses a faulty one is left out in silence: the fault has been reported. */
    private void settle(Definition definition) {
        if (uses(definition.formula()).allMatch(values::containsKey)) {
            Quantity value = Conformance.reporting(
                    definition.element(),
                    definition.attribute(),
                    _ -> checked(definition, evaluate(definition.formula(), values)));
            values.put(definition.name(), value);
            ordered.add(definition);
        }
    }

    private Quantity checked(Definition definition, Quantity value) {
        Setting setting = Setting.of(definition.attribute());
        Conformance.checkRange(value, setting);
        Temperatures.checkWhole(value);
        if (isSteerable(definition) && value.isVector()) {
            throw Conformance.fault("a vector cannot be steerable", "Make a steerable parameter of each component.");
        }
        if (definition.element() instanceof Parameter) {
            return value;
        }
        if (definition.element() instanceof DataTable) {
            return Conformance.sized(value, Setting.Kind.SCALAR, 1);
        }
        Dimension dimension = needed(setting);
        return Conformance.dimensioned(Conformance.sized(value, Setting.Kind.SCALAR, 1), dimension)
                .withDimension(dimension, Certainty.ASSUMED);
    }

    private Dimension needed(Setting setting) {
        return isSi() ? Dimension.of(setting.unit().orElse("1")) : Dimension.NONE;
    }

    private void measure(Domain domain) {
        Setting setting = Setting.of(CasePackage.Literals.DOMAIN__SIZE);
        size = Conformance.reporting(domain, setting.attribute(), text -> {
            Node formula = Parser.parse(text);
            if (!uses(formula).allMatch(values::containsKey)) {
                return size;
            }
            Quantity extent = Conformance.dimensioned(evaluate(formula, values), needed(setting));
            Conformance.checkRange(extent, setting);
            return extent.numbers();
        });
    }

    private Quantity evaluate(Node formula, Map<String, Quantity> known) {
        // Names that are not evaluated yet are listed all the same, to be suggested.
        Scope unevaluated = new Scope() {
            @Override
            public Optional<Quantity> find(String name) {
                return Optional.empty();
            }

            @Override
            public Collection<String> names() {
                return declared.stream().filter(name -> !name.contains(" ")).toList();
            }
        };
        return new Evaluation(this, known, unevaluated, Set.of(Dependency.STEERABLE), () -> "").value(formula);
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (InputException fault) {
            problems.addAll(fault.problems());
        }
    }

    private static boolean isSteerable(Definition definition) {
        return definition.element() instanceof Parameter parameter && parameter.isSteerable();
    }

    /** The values with the steerable parameters replaced. The lattice cannot change, so dx and dt stay. */
    Map<String, Quantity> steered(BiFunction<String, Double, Expr> symbols) {
        Map<String, Quantity> steered = new LinkedHashMap<>(values);
        for (Definition definition : ordered) {
            Quantity start = Objects.requireNonNull(values.get(definition.name()));
            if (isSteerable(definition)) {
                List<Expr> symbol = List.of(symbols.apply(definition.name(), start.number()));
                steered.put(
                        definition.name(),
                        new Quantity(
                                symbol,
                                false,
                                start.dimension(),
                                start.certainty(),
                                Set.of(Dependency.STEERABLE),
                                start.level()));
            } else if (definition.element() instanceof Parameter) {
                steered.put(
                        definition.name(),
                        Conformance.reporting(
                                definition.element(),
                                definition.attribute(),
                                _ -> evaluate(definition.formula(), steered)));
            }
        }
        return steered;
    }

    /** The values with dx and dt. */
    Map<String, Quantity> all() {
        return values;
    }

    /** Refuses a formula that uses a parameter with an error. */
    void checkUsable(Node formula) {
        uses(formula).filter(name -> !values.containsKey(name)).findFirst().ifPresent(name -> {
            throw Conformance.fault("'" + name + "' has an error", "Mend that first.");
        });
    }

    /** The tables that formulas may call. */
    public Tables tables() {
        return tables;
    }

    /** The case. */
    public Case root() {
        return root;
    }

    /** What prevented some values from being evaluated; nothing unless they are {@linkplain #partial partial}. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** The constant value of each parameter, in the order of the file. */
    public Map<String, Quantity> values() {
        Map<String, Quantity> byName = new LinkedHashMap<>();
        root.getParameters().stream()
                .map(Settings::name)
                .forEach(name -> find(name).ifPresent(value -> byName.put(name, value)));
        return Collections.unmodifiableMap(byName);
    }

    /** The constant value of a parameter, or of {@code dx} or {@code dt}. */
    public Optional<Quantity> find(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The parameters that can be changed during a run. */
    public List<Parameter> steerable() {
        return root.getParameters().stream().filter(Parameter::isSteerable).toList();
    }

    /** Whether the case is in SI, not in lattice units. */
    public boolean isSi() {
        return root.getUnits() == UnitSystem.SI;
    }

    /** The side of a cell, in case units; NaN if it has an error. */
    public double dx() {
        return find("dx").map(Quantity::number).orElse(Double.NaN);
    }

    /** The duration of a step, in case units; NaN if it has an error. */
    public double dt() {
        return find("dt").map(Quantity::number).orElse(Double.NaN);
    }

    /** The extent of the domain along each of its axes, in case units; empty if it has an error. */
    public double[] size() {
        return size.clone();
    }

    /** 1, 2 or 3; 0 if the size of the domain has an error. */
    public int dimensions() {
        return size.length;
    }
}
