package org.lbw.engine.internal.scheme;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lbw.engine.Field;
import org.lbw.engine.Global;
import org.lbw.engine.LinkQuantity;
import org.lbw.engine.Populations;
import org.lbw.engine.SchemeException;
import org.lbw.engine.Stage;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;

/** A program while it is being written. */
final class StepsDraft implements Steps {
    private final List<Work> items = new ArrayList<>();

    List<Work> items() {
        return items;
    }

    @Override
    public Stage stage(String name) {
        Work.CellWork work = new Work.CellWork(
                name, new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        items.add(work);
        return new StageDraft(work);
    }

    @Override
    public void update(Global global, Expr value) {
        items.add(new Work.Update(global, value));
    }

    @Override
    public Steps repeatWhile(Expr condition, int limit) {
        StepsDraft body = new StepsDraft();
        items.add(new Work.Loop(condition, limit, body.items));
        return body;
    }

    @Override
    public void sumOverLinks(
            List<Global> totals, Populations populations, Set<Integer> regions, LinkQuantity quantity) {
        items.add(new Work.LinkSum(List.copyOf(totals), populations, Set.copyOf(regions), quantity));
    }

    private record StageDraft(Work.CellWork work) implements Stage {
        @Override
        public Stage set(Field field, Expr value) {
            return put(work.fields(), field, value);
        }

        @Override
        public Stage stream(Populations populations, List<Expr> collided) {
            return put(work.streamed(), populations, onePerDirection(populations, collided));
        }

        @Override
        public Stage set(Populations populations, List<Expr> values) {
            return put(work.replaced(), populations, onePerDirection(populations, values));
        }

        @Override
        public Stage sum(Global total, Expr term) {
            return put(work.sums(), total, term);
        }

        private <K, V> Stage put(Map<K, V> writes, K target, V value) {
            if (work.targets().contains(target)) {
                throw new SchemeException("the stage '" + work.name() + "' writes " + target + " twice");
            }
            writes.put(target, value);
            return this;
        }

        private List<Expr> onePerDirection(Populations populations, List<Expr> values) {
            if (values.size() != populations.set().size()) {
                throw new SchemeException("the stage '" + work.name() + "' gives " + values.size() + " values to the "
                        + populations.set() + " populations '" + populations.name() + "'");
            }
            return List.copyOf(values);
        }
    }
}
