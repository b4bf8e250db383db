package org.lbw.physics.fluid.flow;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lbw.engine.Global;
import org.lbw.engine.Stage;
import org.lbw.engine.Upgrade;
import org.lbw.kernel.Expr;
import org.lbw.runs.PhysicsContext;

/** Means over the open cells of the starting state, which are found before the flow is started. */
final class StartMeans {
    private final PhysicsContext context;
    private final Upgrade upgrade;
    private final Map<Expr, Global> totals = new HashMap<>();
    private @Nullable Stage stage;

    StartMeans(PhysicsContext context, Upgrade upgrade) {
        this.context = context;
        this.upgrade = upgrade;
    }

    /** The mean of a value in the cells where a condition is 1; 0 if there are none. */
    Expr of(Expr value, Expr where) {
        return sum(where.choose(value, Expr.ZERO)).over(sum(where).max(Expr.ONE));
    }

    private Expr sum(Expr term) {
        Stage sums = stage == null ? context.scheme().initially().stage("find the ambient pressure") : stage;
        stage = sums;
        String name = context.own("starting sum " + totals.size());
        return totals.computeIfAbsent(term, _ -> {
                    Global total = upgrade.adding(() -> context.scheme().global(name, 0));
                    sums.sum(total, term);
                    return total;
                })
                .value();
    }
}
