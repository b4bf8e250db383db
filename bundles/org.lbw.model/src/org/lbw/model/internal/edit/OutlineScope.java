package org.lbw.model.internal.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Symbol;
import org.lbw.model.internal.formula.Parameters;
import org.lbw.model.internal.formula.Scope;
import org.lbw.model.internal.settings.Setting;
import org.lbw.model.quantity.Dependency;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Quantity;

/** The coordinates, time, bodies and noise as mere symbols: enough to check and describe formulas without a lattice. */
public record OutlineScope(Parameters parameters, Scope others) implements Scope {
    /** A symbol that stands for what it is called. */
    record Mark(String name) implements Symbol {}

    /** Whether the setting's formula may use names that only the physics know. */
    public static boolean needsPhysics(Setting setting) {
        return setting.dependencies().contains(Dependency.FIELDS)
                || setting.dependencies().contains(Dependency.RESULTS);
    }

    @Override
    public Optional<Quantity> find(String name) {
        if (name.equals("t")) {
            return Optional.of(Quantity.scalar(mark(name), Dimension.TIME, Dependency.TIME));
        }
        if (Names.axes(3).contains(name)) {
            return Optional.of(Quantity.scalar(mark(name), Dimension.LENGTH, Dependency.SPACE));
        }
        return others.find(name)
                .map(value -> value.withComponents(
                        Collections.nCopies(value.components().size(), mark(name)), value.isVector()));
    }

    @Override
    public Collection<String> names() {
        return Stream.of(Names.axes(parameters.dimensions()), List.of("t"), others.names())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    @Override
    public Optional<Expr> inside(String body) {
        return Names.of("bodies", parameters.root(), 0).contains(body) ? Optional.of(mark(body)) : Optional.empty();
    }

    @Override
    public Optional<Expr> noise(String stream, boolean frozen) {
        return Optional.of(mark("noise"));
    }

    private static Expr mark(String name) {
        return Expr.of(new Mark(name));
    }
}
