package org.lbw.physics.liquidgas.internal;

import java.util.List;
import org.lbw.engine.Link;
import org.lbw.engine.Steps;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Vec;
import org.lbw.physics.fluid.method.Collision;
import org.lbw.physics.fluid.method.FlowCell;
import org.lbw.physics.fluid.method.Tensor;

/** A way to put the attraction between molecules into a flow. All but {@link #density} read the stored density. */
interface Method {
    /** The density that the populations hold. */
    Expr density();

    /** Appends the stages that follow from a new density. */
    void update(Steps steps);

    /** Appends what else a step has to do. */
    default void endStep() {}

    FlowCell cell();

    List<Expr> start(FlowCell cell, Tensor strainRate, Expr relaxationTime);

    List<Expr> collide(FlowCell cell, Collision collision, Expr relaxationTime);

    Expr pressure();

    Expr chemicalPotential();

    /** The force on the wall that a link comes from, besides the momentum that the populations exchange with it. */
    Vec forceOnWall(Link link);

    /** The moment of that force about the point at which the link meets the wall. */
    default Vec torqueOnWall(Link link) {
        return Vec.ZERO;
    }

    /** Declares what must hold of interfaces that start from a shape. */
    default void watchInterfaces(Expr viscosity) {}
}
