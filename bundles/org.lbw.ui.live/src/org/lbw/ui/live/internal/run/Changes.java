package org.lbw.ui.live.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lbw.model.Stroke;
import org.lbw.runs.internal.plan.Slider;
import org.lbw.runs.internal.run.Steering;

/** What was steered and outlasts a reset: the latest value of each parameter, the walls and the probes. Thread-safe. */
final class Changes {
    private final Map<String, Steering.SetParameter> values = new LinkedHashMap<>();
    private final List<Steering> others = new ArrayList<>();

    synchronized void add(Steering change) {
        switch (change) {
            case Steering.SetParameter set -> values.put(set.name(), set);
            case Steering.Poke _ -> {}
            default -> {
                Optional<Steering> joined = others.isEmpty() ? Optional.empty() : joined(others.getLast(), change);
                joined.ifPresent(_ -> others.removeLast());
                others.add(joined.orElse(change));
            }
        }
    }

    synchronized List<Steering> all() {
        return Stream.concat(values.values().stream(), others.stream()).toList();
    }

    /** Forgets all, and returns it. */
    synchronized List<Steering> drain() {
        List<Steering> all = all();
        values.clear();
        others.clear();
        return all;
    }

    synchronized double value(Slider slider) {
        Steering.SetParameter set = values.get(slider.name());
        return set == null ? slider.value() : set.value();
    }

    /** The mouse sends a line piece by piece; a case should have it as one. */
    private static Optional<Steering> joined(Steering first, Steering second) {
        if (first instanceof Steering.Draw(Stroke a) && second instanceof Steering.Draw(Stroke b)) {
            return joined(a, b).map(Steering.Draw::new);
        }
        if (first instanceof Steering.Erase(Stroke a) && second instanceof Steering.Erase(Stroke b)) {
            return joined(a, b).map(Steering.Erase::new);
        }
        return Optional.empty();
    }

    private static Optional<Stroke> joined(Stroke first, Stroke second) {
        String joint = first.getPoints().substring(Math.max(first.getPoints().lastIndexOf('('), 0));
        if (!first.getWidth().equals(second.getWidth())
                || !joint.endsWith(")")
                || !second.getPoints().startsWith(joint)) {
            return Optional.empty();
        }
        Stroke whole = EcoreUtil.copy(first);
        whole.setPoints(first.getPoints() + second.getPoints().substring(joint.length()));
        return Optional.of(whole);
    }
}
