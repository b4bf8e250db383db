package org.lbw.physics.fluid.method;

import org.lbw.engine.Link;
import org.lbw.kernel.Expr;

/** How bounce-back finds a wall that does not lie half way along a link. */
public enum Interpolation {
    /** It does not: the wall is a staircase, and no mass is lost. */
    NONE,

    /** Bouzidi, Firdaouss and Lallemand (2001): second order, and stable at low viscosity. */
    LINEAR,

    /** Ginzburg's central scheme: second order, and with TRT the wall does not move with the viscosity. */
    CENTRAL;

    /**
     * The population that comes back. In a gap one cell wide there is nothing to interpolate from, and the wall is
     * taken to be half way.
     *
     * @param push what a wall half way along the link adds by its motion
     */
    Expr reflect(Mirrors mirrors, Link link, Expr push) {
        Expr out = link.outgoing();
        Expr halfWay = out.plus(push);
        Expr behind = mirrors.population(link.populations(), link.velocity().negated(), link.velocity());
        Expr away = link.populations().get(link.direction());
        Expr twice = link.fraction().times(2);
        Expr hasRoom = mirrors.isOpen(link.velocity());
        return switch (this) {
            case NONE -> halfWay;
            case LINEAR ->
                twice.below(1)
                        .choose(
                                hasRoom.choose(halfWay.plus(behind.minus(out).times(Expr.ONE.minus(twice))), halfWay),
                                away.plus(halfWay.minus(away).over(twice)));
            case CENTRAL -> {
                Expr correction =
                        behind.minus(away).times(Expr.ONE.minus(twice)).plus(push.times(2));
                yield hasRoom.choose(out.plus(correction.over(twice.plus(1))), halfWay);
            }
        };
    }
}
