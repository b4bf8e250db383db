package org.lbw.render.internal.surface;

import org.jspecify.annotations.Nullable;

/** A mesh with its colours and its finish. For one thread. */
public final class Surface {
    /** How a surface takes light, and what shows through it. */
    public enum Finish {
        OPAQUE,
        /** Opaque but where its colours say that it is clear. */
        FADING,
        /** Opaque, and never seen through a cut plane. */
        BACKDROP,
        /** A backdrop from the side to which its normals point, and clear glass from the other. */
        WALL,
        GLASS,
        /** Denser than glass, so that its colours can be read. */
        TRANSLUCENT,
        /** Unlit, so that its colours are those of the legend. What lies behind it shows faintly. */
        CUT
    }

    private final Mesh mesh;
    private final int[] colours;
    private final Finish finish;
    private @Nullable Surface draft;

    /** There is a colour for each vertex, or one for all. Its top byte says how much clearer than its finish it is. */
    public Surface(Mesh mesh, Finish finish, int... colours) {
        this.mesh = mesh;
        this.finish = finish;
        this.colours = colours;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Finish finish() {
        return finish;
    }

    public int colour(int vertex) {
        return colours[colours.length == 1 ? 0 : vertex];
    }

    /** The same with fewer triangles, if it has many, for pictures that must follow the mouse. */
    Surface draft() {
        if (draft == null) {
            draft = finish == Finish.CUT ? this : Simplification.of(this);
        }
        return draft;
    }
}
