package org.lbw.model.internal.formula;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.lbw.kernel.Expr;
import org.lbw.model.quantity.Quantity;

/** What names mean in a formula, besides the parameters, {@code dx}, {@code dt} and {@code pi}. */
public interface Scope {
    /** No further names. */
    Scope EMPTY = of(Map.of());

    /** A scope with these names, and neither bodies nor noise. */
    static Scope of(Map<String, Quantity> meanings) {
        return new Scope() {
            @Override
            public Optional<Quantity> find(String name) {
                return Optional.ofNullable(meanings.get(name));
            }

            @Override
            public Collection<String> names() {
                return new TreeSet<>(meanings.keySet());
            }
        };
    }

    /**
     * The meaning of {@code x}, {@code y}, {@code z}, {@code t}, or of a field or result, which may be written {@code
     * physics.name}. Components such as {@code name_x} need not be listed: they are taken from the vector.
     */
    Optional<Quantity> find(String name);

    /** The names, for completion and for suggestions. A name that is only listed as {@code physics.name} is ambiguous. */
    Collection<String> names();

    /** 1 inside the body, else 0; empty if there is no such body. */
    default Optional<Expr> inside(String body) {
        return Optional.empty();
    }

    /**
     * A random number in (0, 1) for each cell; empty if there is no noise here.
     *
     * @param stream differs for each use in the case, and is the same in every run of it
     * @param frozen whether the number is the same at every step
     */
    default Optional<Expr> noise(String stream, boolean frozen) {
        return Optional.empty();
    }
}
