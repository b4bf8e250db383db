package org.lbw.render.internal.volume;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the things that the last picture used, by what they were made from. */
final class Memo<T> {
    private Map<List<Object>, T> earlier = new HashMap<>();
    private Map<List<Object>, T> used = new HashMap<>();

    T get(Supplier<T> maker, Object... sources) {
        List<Object> key = List.of(sources);
        T thing = used.getOrDefault(key, earlier.get(key));
        if (thing == null) {
            thing = maker.get();
        }
        used.put(key, thing);
        return thing;
    }

    /** Forgets what was not asked for since the last call. */
    void sweep() {
        earlier = used;
        used = new HashMap<>();
    }
}
