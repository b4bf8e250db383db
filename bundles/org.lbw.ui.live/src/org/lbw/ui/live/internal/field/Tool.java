package org.lbw.ui.live.internal.field;

import java.util.Optional;
import org.lbw.ui.live.internal.picture.Look;
import org.lbw.ui.live.internal.source.Steerable;

/** What the left mouse button does in a field view. */
enum Tool {
    PAN('v', "Look around", "Drag to pan, scroll to zoom, double-click to see all."),
    DRAW('d', "Draw walls", "Drag to draw a wall, with the right button to erase. [ and ] set the width."),
    ERASE('e', "Erase walls", "Drag to erase walls and bodies. [ and ] set the width."),
    LINE('l', "Line", "Drag from one end of a wall to the other, or click for a plate."),
    CIRCLE('c', "Circle", "Drag from the centre to the rim, or click."),
    AEROFOIL('a', "Aerofoil", "Drag from the nose to the tail, or click."),
    POKE('k', "Poke", "Click to disturb the field; with Shift, the other way."),
    PROBE('p', "Probe", "Click to plot the shown field at that point."),
    PROFILE('r', "Profile line", "Drag a line to plot the field along it; click to remove it.");

    final char key;
    final String label;
    final String hint;

    Tool(char key, String label, String hint) {
        this.key = key;
        this.label = label;
        this.hint = hint;
    }

    /** Whether it can be used on a run that is shown in some way. */
    boolean suits(Look look, Optional<Steerable> run) {
        boolean isPlane = look.plane.dimensions() > 1;
        boolean fits = switch (this) {
            case PAN -> true;
            case PROFILE -> isPlane;
            case PROBE -> run.isPresent();
            case POKE -> run.filter(Steerable::canPoke).isPresent();
            case AEROFOIL -> isPlane && run.isPresent() && look.plane.across() == 2;
            case DRAW, ERASE, LINE, CIRCLE -> isPlane && run.isPresent();
        };
        return this == PAN || fits && !look.isVolume;
    }

    boolean isBrush() {
        return this == DRAW || this == ERASE;
    }
}
