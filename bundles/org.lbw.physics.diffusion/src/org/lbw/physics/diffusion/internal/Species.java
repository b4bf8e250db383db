package org.lbw.physics.diffusion.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Graphs;
import org.lbw.kernel.Vec;
import org.lbw.model.Condition;
import org.lbw.model.problem.InputException;
import org.lbw.model.quantity.Dimension;
import org.lbw.model.quantity.Unit;
import org.lbw.physics.diffusion.Diffusion;
import org.lbw.physics.diffusion.DiffusionPackage.Literals;
import org.lbw.physics.diffusion.FixedFlux;
import org.lbw.physics.diffusion.FixedValue;
import org.lbw.physics.diffusion.Outlet;
import org.lbw.runs.PhysicsContext;
import org.lbw.runs.Region;

/** The formulas of a diffusion, in lattice units of length and time. Its value stays in the case's unit. */
record Species(Diffusion settings, PhysicsContext context) {
    /** A plain number of watts per area. */
    private static final Pattern IN_WATTS =
            Pattern.compile("[\\s\\d.eE+-]+\\[\\s*\\p{L}?W\\s*/\\s*\\p{L}?m\\^2\\s*]\\s*");

    Expr diffusivity() {
        return context.scalar(settings, Literals.DIFFUSION__DIFFUSIVITY)
                .over(context.scales().unit(2, -1));
    }

    Vec velocity() {
        return context.vector(settings, Literals.DIFFUSION__VELOCITY)
                .times(1 / context.scales().unit(1, -1));
    }

    Expr source() {
        return context.scalar(settings, Literals.DIFFUSION__SOURCE, unit("1/s"))
                .times(context.scales().dt());
    }

    Expr initial() {
        return context.scalar(settings, Literals.DIFFUSION__INITIAL_VALUE, unit("1"));
    }

    Expr value(FixedValue condition) {
        return context.scalar(condition, Literals.FIXED_VALUE__VALUE, unit("1"));
    }

    Expr flux(FixedFlux condition) {
        if (isTemperature()
                && IN_WATTS.matcher(String.valueOf(condition.getFlux())).matches()) {
            throw new InputException(
                    condition,
                    Literals.FIXED_FLUX__FLUX,
                    "this is a flux of heat, and one of temperature is needed.",
                    "Divide it by the density and the heat capacity, such as /(998[kg/m^3]*4184[J/(kg*K)]) for water.");
        }
        return context.scalar(condition, Literals.FIXED_FLUX__FLUX, unit("m/s"))
                .over(context.scales().unit(1, -1));
    }

    /** The value in the cell, as formulas read it. */
    Expr field() {
        return context.read(settings, "value").plus(zero());
    }

    /** The formula with another value in place of {@link #field}. */
    Expr replacedIn(Expr formula, Expr value) {
        Expr read = context.read(settings, "value");
        return Graphs.substitute(
                formula, symbol -> read.equals(Expr.of(symbol)) ? value.minus(zero()) : Expr.of(symbol));
    }

    /** The faces, and the solid bodies. */
    List<Region> regions() {
        return Stream.concat(context.faces().stream(), context.bodies().stream())
                .toList();
    }

    Optional<Condition> conditionOn(Region region) {
        return settings.getConditions().stream()
                .filter(condition -> condition.getOn().contains(region.name()))
                .findFirst();
    }

    /** Whether a region's condition lets the velocity carry the value across. */
    boolean isOpen(Region region) {
        return conditionOn(region)
                .filter(condition -> condition instanceof FixedValue || condition instanceof Outlet)
                .isPresent();
    }

    /** The value at which its unit has 0: 273.15 for degrees Celsius. */
    double zero() {
        return Unit.parse(unit("1")).offset();
    }

    boolean isTemperature() {
        return Dimension.of(settings.getUnit()).equals(Dimension.of("K"));
    }

    /** The SI unit of the value times another. The value itself is shown in degrees Celsius, if that is its unit. */
    String unit(String times) {
        if (times.equals("1") && Unit.parse(settings.getUnit()).offset() != 0) {
            return settings.getUnit();
        }
        return Dimension.of(settings.getUnit()).times(Dimension.of(times)).unit();
    }
}
