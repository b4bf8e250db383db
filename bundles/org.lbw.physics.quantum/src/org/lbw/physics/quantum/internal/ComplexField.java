package org.lbw.physics.quantum.internal;

import org.lbw.engine.Field;
import org.lbw.engine.SchemeBuilder;
import org.lbw.engine.Stage;
import org.lbw.runs.PhysicsContext;

/** A stored complex number per cell. */
record ComplexField(Field re, Field im) {
    static ComplexField of(PhysicsContext context, String name) {
        SchemeBuilder scheme = context.scheme();
        return new ComplexField(scheme.field(context.own(name + " re")), scheme.field(context.own(name + " im")));
    }

    Complex value() {
        return new Complex(re.value(), im.value());
    }

    Stage set(Stage stage, Complex value) {
        return stage.set(re, value.re()).set(im, value.im());
    }
}
