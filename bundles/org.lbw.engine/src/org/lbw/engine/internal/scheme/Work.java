package org.lbw.engine.internal.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.Populations;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;

/** An item of a scheme's program. */
public sealed interface Work {
    /** A {@link Stage}: what it writes in each cell. */
    record CellWork(
            String name,
            Map<Field, Expr> fields,
            Map<Populations, List<Expr>> streamed,
            Map<Populations, List<Expr>> replaced,
            Map<Global, Expr> sums)
            implements Work {
        /** Every expression that the stage computes. */
        public List<Expr> values() {
            List<Expr> values = new ArrayList<>(fields.values());
            streamed.values().forEach(values::addAll);
            replaced.values().forEach(values::addAll);
            values.addAll(sums.values());
            return values;
        }

        /** The same stage with other expressions, in the order of {@link #values}. */
        public CellWork withValues(List<Expr> values) {
            Deque<Expr> rest = new ArrayDeque<>(values);
            UnaryOperator<List<Expr>> next =
                    old -> old.stream().map(_ -> rest.pop()).toList();
            return new CellWork(
                    name,
                    mapped(fields, _ -> rest.pop()),
                    mapped(streamed, next),
                    mapped(replaced, next),
                    mapped(sums, _ -> rest.pop()));
        }

        /** The fields, populations and globals that the stage writes. */
        public Set<Object> targets() {
            Set<Object> targets = new LinkedHashSet<>(fields.keySet());
            targets.addAll(streamed.keySet());
            targets.addAll(replaced.keySet());
            targets.addAll(sums.keySet());
            return targets;
        }

        private static <K, V> Map<K, V> mapped(Map<K, V> map, UnaryOperator<V> function) {
            Map<K, V> result = new LinkedHashMap<>();
            map.forEach((key, value) -> result.put(key, function.apply(value)));
            return result;
        }
    }

    record Update(Global global, Expr value) implements Work {}

    record LinkSum(List<Global> totals, Populations populations, Set<Integer> regions, LinkQuantity quantity)
            implements Work {}

    record Loop(Expr condition, int limit, List<Work> body) implements Work {}

    /** The stages of a program in their order, those inside loops included. */
    static Stream<CellWork> stages(List<Work> program) {
        return program.stream().flatMap(work -> switch (work) {
            case CellWork stage -> Stream.of(stage);
            case Loop loop -> stages(loop.body());
            case Update _, LinkSum _ -> Stream.empty();
        });
    }
}
