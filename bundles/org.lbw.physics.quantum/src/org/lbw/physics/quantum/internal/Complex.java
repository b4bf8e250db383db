package org.lbw.physics.quantum.internal;

import java.util.function.UnaryOperator;
import org.lbw.engine.Offset;
import org.lbw.engine.SchemeBuilder;
import org.lbw.kernel.Expr;
import org.lbw.kernel.Op;

/** A complex expression. */
record Complex(Expr re, Expr im) {
    static Complex of(double re, double im) {
        return new Complex(Expr.of(re), Expr.of(im));
    }

    static Complex polar(Expr modulus, Expr angle) {
        return new Complex(modulus.times(angle.cos()), modulus.times(angle.sin()));
    }

    Complex plus(Complex other) {
        return new Complex(re.plus(other.re), im.plus(other.im));
    }

    Complex minus(Complex other) {
        return new Complex(re.minus(other.re), im.minus(other.im));
    }

    Complex times(Complex other) {
        return new Complex(
                re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
    }

    Complex times(Expr factor) {
        return map(part -> part.times(factor));
    }

    Complex times(double factor) {
        return times(Expr.of(factor));
    }

    /** The real part of the product with the other's conjugate. */
    Expr dot(Complex other) {
        return re.times(other.re).plus(im.times(other.im));
    }

    /** The squared modulus. */
    Expr squared() {
        return dot(this);
    }

    Expr angle() {
        return Expr.apply(Op.ATAN2, im, re);
    }

    Complex map(UnaryOperator<Expr> function) {
        return new Complex(function.apply(re), function.apply(im));
    }

    /** The neighbour's value. Behind a wall it is this cell's odd image, which puts a node half way between them. */
    Complex beside(SchemeBuilder scheme, Offset offset) {
        return map(part -> scheme.isOpen(offset).choose(scheme.shift(part, offset), part.negated()));
    }

    /** The second difference along an axis, between hard walls. */
    Complex curvature(SchemeBuilder scheme, int axis) {
        return beside(scheme, Offset.along(axis, 1))
                .plus(beside(scheme, Offset.along(axis, -1)))
                .minus(times(2));
    }
}
