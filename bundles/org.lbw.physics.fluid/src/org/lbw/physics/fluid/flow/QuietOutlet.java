package org.lbw.physics.fluid.flow;

import java.util.Map;
import java.util.TreeMap;
import org.lbw.engine.Face;
import org.lbw.engine.Field;
import org.lbw.engine.Stage;
import org.lbw.kernel.Expr;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.runs.PhysicsContext;

/**
 * Lets sound out through faces with a given pressure. A wave that leaves has the pressure ρ·c·u′, where u′ is the part of
 * the outward speed that varies, so the face adds that much (Rudy and Strikwerda 1980; Poinsot and Lele 1992). The part
 * that stays is a running mean over about two crossings of sound, and the given pressure holds on that average.
 */
final class QuietOutlet {
    /** The rate at which the mean follows the speed, times the steps of a crossing. The longest wave then loses 84%. */
    private static final double FOLLOWING = 0.5;

    private final FlowSettings settings;
    private final FlowCell cell;
    private final Map<Integer, Field> meansByAxis = new TreeMap<>();

    QuietOutlet(FlowSettings settings, FlowCell cell) {
        this.settings = settings;
        this.cell = cell;
    }

    /** Three times the pressure that the waves add on a face, in terms of the cell beside it. */
    Expr excessOn(Face face) {
        PhysicsContext context = settings.context();
        Field mean = meansByAxis.computeIfAbsent(face.axis(), axis -> {
            Field field = context.scheme().field(context.own("mean speed along " + axis));
            context.scheme()
                    .initially()
                    .stage("start the mean speed")
                    .set(field, settings.initialVelocity().get(axis));
            return field;
        });
        return speed(face.axis()).minus(mean.value()).times(face.isUpper() ? Math.sqrt(3) : -Math.sqrt(3));
    }

    boolean isUsed() {
        return !meansByAxis.isEmpty();
    }

    /** Lets the collision keep the running means. */
    void follow(Stage collision) {
        double rate = FOLLOWING / SoundWatch.crossing(settings.context().grid());
        meansByAxis.forEach((axis, mean) -> collision.set(
                mean, mean.value().plus(speed(axis).minus(mean.value()).times(rate))));
    }

    private Expr speed(int axis) {
        return cell.velocity().get(axis);
    }
}
