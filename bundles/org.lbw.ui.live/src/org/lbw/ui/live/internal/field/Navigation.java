package org.lbw.ui.live.internal.field;

import java.util.List;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.figure.Figure;
import org.lbw.render.internal.figure.Mapping;
import org.lbw.render.internal.figure.Zoom;
import org.lbw.render.internal.surface.Orbit;
import org.lbw.ui.live.internal.picture.Look;

/** Pans, zooms and orbits a view. Positions are points of its canvas. */
record Navigation(Viewing viewing) {
    private static final double RADIANS_A_POINT = 0.01;

    void drag(double right, double down) {
        viewing.change(look -> {
            if (look.isVolume) {
                look.orbit = look.orbit.turned(-RADIANS_A_POINT * right, RADIANS_A_POINT * down);
            } else {
                Mapping shown = mapping(look, look.zoom);
                look.zoom = centred(
                        look,
                        look.zoom.factor(),
                        shown.u(shown.area().getCenterX() - right),
                        shown.v(shown.area().getCenterY() - down));
            }
        });
    }

    /** Moves the picture, also where a drag would turn it. */
    void shift(double right, double down) {
        if (viewing.look.isVolume) {
            viewing.change(
                    look -> look.orbit = look.orbit.moved(right / look.paper.height(), -down / look.paper.height()));
        } else {
            drag(right, down);
        }
    }

    /** What is under the point stays there. */
    void zoom(double factor, double x, double y) {
        viewing.change(look -> {
            if (look.isVolume) {
                look.orbit = look.orbit.zoomed(factor);
                return;
            }
            Mapping before = mapping(look, look.zoom);
            Zoom closer = centred(
                    look,
                    Math.clamp(look.zoom.factor() * factor, 1, Zoom.MOST),
                    before.u().at(0.5),
                    before.v().at(0.5));
            Mapping after = mapping(look, closer);
            look.zoom = centred(
                    look,
                    closer.factor(),
                    after.u().at(0.5) + before.u(x) - after.u(x),
                    after.v().at(0.5) + before.v(y) - after.v(y));
        });
    }

    void zoom(double factor) {
        zoom(factor, viewing.look.paper.width() / 2.0, viewing.look.paper.height() / 2.0);
    }

    void showAll() {
        viewing.change(look -> {
            look.zoom = Zoom.WHOLE;
            look.orbit = Orbit.START;
        });
    }

    private static Mapping mapping(Look look, Zoom zoom) {
        return Figure.mapping(look.plane.axes(), zoom, look.paper.width(), look.paper.height());
    }

    private static Zoom centred(Look look, double factor, double u, double v) {
        List<Axis> axes = look.plane.axes();
        double up = axes.size() > 1 ? (v - axes.get(1).start()) / axes.get(1).length() : 0.5;
        return new Zoom(factor, (u - axes.get(0).start()) / axes.get(0).length(), up);
    }
}
