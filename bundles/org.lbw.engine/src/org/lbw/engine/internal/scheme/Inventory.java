package org.lbw.engine.internal.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.Populations;
import org.lbw.engine.Steps;
import org.lbw.engine.Upgrade;
import org.lbw.engine.VelocitySet;

/** What a scheme stores, and what it stored before its upgrades, in the order of a saved state. */
public final class Inventory {
    /**
     * A global, a field or a set of populations.
     *
     * @param upgrade that added or dropped it; empty if it has always been there
     */
    private record Entry(Object item, Optional<String> upgrade, boolean isDropped) {}

    /** @param isKept whether the scheme still has it. If not, only its kind and its size mean anything */
    public record Saved<T>(T item, boolean isKept) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, StepsDraft> upgrades = new LinkedHashMap<>();
    private Optional<String> current = Optional.empty();

    void add(Object item) {
        entries.add(new Entry(item, current, false));
    }

    Upgrade upgrade(String name) {
        StepsDraft steps = new StepsDraft();
        upgrades.put(name, steps);
        return new Upgrade() {
            @Override
            public <T> T adding(Supplier<T> code) {
                Optional<String> outer = current;
                current = Optional.of(name);
                try {
                    return code.get();
                } finally {
                    current = outer;
                }
            }

            @Override
            public void dropped(int globals, int fields, List<VelocitySet> populations) {
                List<Object> items = new ArrayList<>(Collections.nCopies(globals, new Global("")));
                items.addAll(Collections.nCopies(fields, new Field("")));
                populations.forEach(set -> items.add(new Populations("", set)));
                items.forEach(item -> entries.add(new Entry(item, Optional.of(name), true)));
            }

            @Override
            public Steps steps() {
                return steps;
            }
        };
    }

    /** The work of each upgrade, by its name. */
    Map<String, List<Work>> upgrades(UnaryOperator<List<Work>> resolve) {
        Map<String, List<Work>> work = new LinkedHashMap<>();
        upgrades.forEach((name, steps) -> work.put(name, resolve.apply(steps.items())));
        return work;
    }

    /** The items of a kind in a state that was saved with these upgrades. */
    public <T> List<Saved<T>> saved(Class<T> kind, Set<String> with) {
        return entries.stream()
                .filter(entry -> kind.isInstance(entry.item()))
                .filter(entry -> entry.upgrade().map(with::contains).orElse(true) != entry.isDropped())
                .map(entry -> new Saved<>(kind.cast(entry.item()), !entry.isDropped()))
                .toList();
    }
}
