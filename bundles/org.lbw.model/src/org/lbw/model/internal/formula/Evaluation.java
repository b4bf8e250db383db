package org.lbw.model.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lbw.kernel.Expr;
import org.lbw.model.Case;
import org.lbw.model.UnitSystem;
import org.lbw.model.internal.settings.Settings;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.syntax.FormulaException;
import org.lbw.model.internal.syntax.Node;
import org.lbw.model.internal.syntax.Parser;
import org.lbw.model.internal.syntax.Token;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Level;
import org.lbw.model.quantity.Quantity;
import org.lbw.model.quantity.Quantity.Certainty;
import org.lbw.model.quantity.Unit;

/** The evaluation of one formula. */
final class Evaluation {
    private static final Pattern COMPONENT = Pattern.compile("(.+)_([xyz])");
    private static final Map<String, Dependency> COORDINATES =
            Map.of("x", Dependency.SPACE, "y", Dependency.SPACE, "z", Dependency.SPACE, "t", Dependency.TIME);

    private final Case root;
    private final Tables tables;
    private final Map<String, Quantity> parameters;
    private final Scope scope;
    private final Set<Dependency> allowed;
    private final Supplier<String> place;
    private int streams;

    /** The place names the formula within the case, to tell its noise from that of others. */
    Evaluation(
            Parameters owner,
            Map<String, Quantity> parameters,
            Scope scope,
            Set<Dependency> allowed,
            Supplier<String> place) {
        this.root = owner.root();
        this.tables = owner.tables();
        this.parameters = parameters;
        this.scope = scope;
        this.allowed = allowed;
        this.place = place;
    }

    /** The name of the vector if this may be the name of a component, else the name itself. */
    static String stem(String name) {
        Matcher component = COMPONENT.matcher(name);
        return component.matches() ? component.group(1) : name;
    }

    Quantity value(Node node) {
        return switch (node) {
            case Node.Literal literal -> Quantity.of(literal.value());
            case Node.Name name -> name(name.name());
            case Node.Call call -> call(call);
            case Node.Tuple tuple -> tuple(tuple);
            case Node.Prefix prefix -> prefix(prefix);
            case Node.InUnit inUnit -> inUnit(value(inUnit.value()), inUnit.unit());
            case Node.Chain chain -> chain(chain);
        };
    }

    private List<Quantity> values(List<Node> nodes) {
        List<Quantity> values = new ArrayList<>();
        for (Node node : nodes) {
            values.add(value(node));
        }
        return values;
    }

    /** The sign of {@code -5[degC]} belongs to the number. */
    private Quantity prefix(Node.Prefix prefix) {
        Token operator = prefix.operator();
        if (operator.is("-")
                && prefix.operand() instanceof Node.InUnit(Node number, Token unit)
                && unit(unit).offset() != 0) {
            return inUnit(value(new Node.Prefix(operator, number)), unit);
        }
        Quantity operand = value(prefix.operand());
        Quantity result = new Arithmetic(operator).prefix(operand);
        return operator.is("-") ? result.withLevel(Temperatures.negated(operand)) : result;
    }

    /** As in mathematics, {@code a < b < c} means {@code a < b and b < c}. */
    private Quantity chain(Node.Chain chain) {
        List<Token> operators = chain.operators();
        List<Quantity> operands = values(chain.operands());
        Quantity result = operands.getFirst();
        for (int i = 0; i < operators.size(); i++) {
            Arithmetic operator = new Arithmetic(operators.get(i));
            if (i > 0 && Parser.COMPARISONS.contains(operators.get(i).text())) {
                Quantity next = operator.apply(operands.get(i), operands.get(i + 1));
                result = Arithmetic.pure(result.expr().times(next.expr()), result, next);
            } else {
                Quantity next = operands.get(i + 1);
                if (operator.token().is("*") || operator.token().is("/")) {
                    if (i == 0) {
                        Temperatures.checkFactor(
                                operator.token(), chain.operands().getFirst(), result, next);
                    }
                    Temperatures.checkFactor(operator.token(), chain.operands().get(i + 1), next, result);
                }
                result = operator.apply(result, next).withLevel(Temperatures.of(operator.token(), result, next));
            }
        }
        return result;
    }

    private Quantity tuple(Node.Tuple tuple) {
        Arithmetic at = new Arithmetic(tuple.open());
        if (tuple.components().size() > 3) {
            throw at.fault(
                    "the vector has " + tuple.components().size() + " components",
                    "Give it three at most, and write decimals with a point.");
        }
        List<Quantity> components = values(tuple.components());
        return at.common(components)
                .withComponents(components.stream().map(at::scalar).toList(), true);
    }

    private static Unit unit(Token text) {
        try {
            return Unit.parse(text.text());
        } catch (IllegalArgumentException notAUnit) {
            throw new FormulaException(
                    text.position(),
                    String.valueOf(notAUnit.getMessage()),
                    "Write units as in 10[mm], 1e-6[m^2/s] or 30[deg]; letter case matters.");
        }
    }

    private Quantity inUnit(Quantity value, Token text) {
        Unit unit = unit(text);
        if (unit.offset() != 0 && !value.fits(Dimension.NONE)) {
            throw new FormulaException(
                    text.position(),
                    "[" + text.text() + "] follows a value that is in " + value.dimension() + " already",
                    "Remove it. To show a measure or field in " + text.text() + ", set its unit.");
        }
        Quantity scaled = Arithmetic.map(
                value,
                component -> component instanceof Expr.Constant(double number)
                        ? Expr.of(unit.toSi(number))
                        : component.times(unit.factor()).plus(unit.offset()));
        if (unit.dimension().isNone()) {
            return scaled.withDimension(
                    value.dimension(),
                    value.certainty() == Certainty.ASSUMED && value.dimension().isNone() && isSi()
                            ? Certainty.KNOWN
                            : value.certainty());
        }
        if (!isSi()) {
            throw new FormulaException(
                    text.position(),
                    "the case is in lattice units, where [" + text.text() + "] has no meaning",
                    "Remove the unit, or set units=\"SI\" on the case.");
        }
        return scaled.withDimension(
                        value.certainty() == Certainty.ASSUMED
                                ? unit.dimension()
                                : value.dimension().times(unit.dimension()),
                        Certainty.STATED)
                .withLevel(unit.offset() == 0 ? Level.UNKNOWN : Level.CELSIUS);
    }

    private boolean isSi() {
        return root.getUnits() == UnitSystem.SI;
    }

    private Quantity name(Token token) {
        String name = token.text();
        Optional.ofNullable(COORDINATES.get(name)).ifPresent(dependency -> require(token, dependency));
        Quantity value = find(name).or(() -> component(token)).orElseThrow(() -> unknown(token));
        Set<Dependency> uses = value.dependencies();
        // A field or result varies in space and time in any case, so leave to use it covers those.
        List<Dependency> decisive = uses.contains(Dependency.RESULTS)
                ? List.of(Dependency.RESULTS)
                : uses.contains(Dependency.FIELDS)
                        ? List.of(Dependency.FIELDS)
                        : List.of(Dependency.SPACE, Dependency.TIME);
        decisive.stream().filter(uses::contains).forEach(dependency -> require(token, dependency));
        return isSi() ? value : value.withDimension(Dimension.NONE, Certainty.ASSUMED);
    }

    private Optional<Quantity> find(String name) {
        return name.equals("pi")
                ? Optional.of(Quantity.of(Math.PI))
                : Optional.ofNullable(parameters.get(name)).or(() -> scope.find(name));
    }

    private Optional<Quantity> component(Token token) {
        String stem = stem(token.text());
        if (stem.equals(token.text())) {
            return Optional.empty();
        }
        int axis = token.text().charAt(stem.length() + 1) - 'x';
        return find(stem).map(vector -> {
            if (axis >= vector.components().size()) {
                throw new FormulaException(
                        token.position(),
                        "'" + stem + "' is " + Arithmetic.shape(vector) + ", so there is no " + token.text(),
                        "Use a component that it has.");
            }
            return vector.component(axis);
        });
    }

    private FormulaException unknown(Token token) {
        String name = token.text();
        List<String> qualified = scope.names().stream()
                .filter(known -> known.endsWith("." + stem(name)) || known.endsWith("." + name))
                .toList();
        if (qualified.size() > 1) {
            return new FormulaException(
                    token.position(),
                    "several physics have '" + name + "'",
                    "Say which: " + Spelling.list(qualified) + ".");
        }
        if (tables.names().contains(name)) {
            return new FormulaException(
                    token.position(),
                    "'" + name + "' is a table, and needs an argument",
                    "Say where it is read, as in " + name + "(t) or " + name + "(y).");
        }
        if (COORDINATES.containsKey(name)) {
            return new FormulaException(
                    token.position(),
                    "there is no '" + name + "' here",
                    "Use only the axes that the size of the domain has.");
        }
        Set<String> known = new LinkedHashSet<>(parameters.keySet());
        known.removeIf(other -> other.contains(" "));
        known.addAll(scope.names());
        known.add("pi");
        for (String vector : List.copyOf(known)) {
            if (!stem(name).equals(name)
                    && Spelling.nearest(stem(name), List.of(vector)).isPresent()) {
                known.add(vector + name.substring(stem(name).length()));
            }
        }
        return FormulaException.unknown(
                token.position(),
                allowed.contains(Dependency.FIELDS)
                        ? "parameter or field"
                        : allowed.contains(Dependency.RESULTS) ? "parameter or result" : "parameter",
                name,
                known);
    }

    private void require(Token token, Dependency dependency) {
        if (!allowed.contains(dependency)) {
            Stream<String> others = Stream.of(Dependency.values())
                    .filter(other -> other != Dependency.STEERABLE && allowed.contains(other))
                    .map(Evaluation::inWords);
            throw new FormulaException(
                    token.position(),
                    "it cannot depend on " + inWords(dependency) + ", as '" + token.text() + "' does",
                    "Use only "
                            + Stream.concat(Stream.of("numbers", "parameters"), others)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
    }

    private static String inWords(Dependency dependency) {
        return dependency == Dependency.SPACE ? "position" : dependency.name().toLowerCase(Locale.ROOT);
    }

    private Quantity call(Node.Call call) {
        return switch (call.name().text()) {
            case "inside" -> inside(call);
            case "noise" -> noise(call);
            case "gauss" -> gauss(noise(call), noise(call));
            default ->
                tables.find(call.name().text())
                        .map(table -> table.call(call, values(call.arguments())))
                        .orElseGet(() -> Functions.call(call.name(), tables.names(), () -> values(call.arguments())));
        };
    }

    static boolean isCoordinate(String name) {
        return COORDINATES.containsKey(name);
    }

    private Quantity inside(Node.Call call) {
        require(call.name(), Dependency.SPACE);
        if (call.arguments().size() != 1 || !(call.arguments().getFirst() instanceof Node.Name(Token body))) {
            throw new FormulaException(
                    call.name().position(), "inside takes the name of a body", "Write inside(body).");
        }
        List<String> bodies = root.getBodies().stream().map(Settings::name).toList();
        Expr inside = scope.inside(body.text())
                .orElseThrow(() -> bodies.contains(body.text())
                        ? unavailable(call)
                        : FormulaException.unknown(body.position(), "body", body.text(), bodies));
        return Quantity.scalar(inside, Dimension.NONE, Dependency.SPACE);
    }

    private Quantity noise(Node.Call call) {
        require(call.name(), Dependency.SPACE);
        if (!call.arguments().isEmpty()) {
            throw new FormulaException(
                    call.name().position(),
                    call.name().text() + " takes no arguments",
                    "Scale it, as in 0.01*" + call.name().text() + "(). The seed is an attribute of the case.");
        }
        boolean frozen = !allowed.contains(Dependency.TIME);
        Expr noise = scope.noise(place.get() + "#" + streams++, frozen).orElseThrow(() -> unavailable(call));
        return frozen
                ? Quantity.scalar(noise, Dimension.NONE, Dependency.SPACE)
                : Quantity.scalar(noise, Dimension.NONE, Dependency.SPACE, Dependency.TIME);
    }

    /** The transform of Box and Muller. */
    private static Quantity gauss(Quantity first, Quantity second) {
        return Arithmetic.pure(
                first.expr()
                        .log()
                        .times(-2)
                        .sqrt()
                        .times(second.expr().times(2 * Math.PI).cos()),
                first);
    }

    private static FormulaException unavailable(Node.Call call) {
        return new FormulaException(
                call.name().position(), call.name().text() + "() cannot be used here", "Write the formula without it.");
    }
}
