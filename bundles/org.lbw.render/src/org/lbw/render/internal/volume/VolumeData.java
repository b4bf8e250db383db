package org.lbw.render.internal.volume;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.surface.Scene;

/**
 * What a picture in 3D is made from, all of one step. A feature whose volume is missing is left out.
 *
 * @param solids a volume of which only the regions are read
 * @param slice the shown field on the cut plane
 */
public record VolumeData(Field solids, Scene.Cut cut, Field slice, Map<Role, Field> volumes, List<Force> forces) {
    /** What a volume is for. */
    public enum Role {
        ISOSURFACE,
        /** The vectors of streamlines and vortex cores. */
        FLOW,
        ON_BODIES,
        ON_ISOSURFACES
    }

    /** The force on a body, and where to draw it, in case units. */
    public record Force(String body, String unit, List<Double> position, List<Double> force) {
        public double size() {
            return force.stream().reduce(0.0, Math::hypot);
        }

        /** Its size and unit. It must be finite. */
        public String label() {
            return Captions.quantity(size(), size(), unit);
        }
    }

    Optional<Field> volume(Role role) {
        return Optional.ofNullable(volumes.get(role));
    }
}
