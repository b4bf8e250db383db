package org.lbw.ui.live.internal.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lbw.render.internal.colour.Colouring;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.Field;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.render.internal.surface.Mesh;
import org.lbw.render.internal.surface.Scene;
import org.lbw.runs.internal.plan.Numbers;
import org.lbw.runs.internal.run.Snapshot;
import org.lbw.ui.live.internal.source.Contents;
import org.lbw.ui.live.internal.source.Frame;
import org.lbw.ui.live.internal.source.Wording;

/** Builds the scenes of a view in 3D, and keeps their meshes for as long as they hold, so that orbiting is quick. */
final class VolumePainter {
    private static final int SOLID_COLOUR = 0xB4BAC4;
    private static final int POSITIVE_COLOUR = 0xEE7040;
    private static final int NEGATIVE_COLOUR = 0x3F93EA;

    private final Map<Double, Mesh> surfaces = new HashMap<>();
    private @Nullable Field meshed;
    private @Nullable Snapshot solids;
    private @Nullable Mesh solidMesh;

    static Field volume(Snapshot snapshot, Contents contents) {
        return Plane.field(snapshot, axes(contents), contents);
    }

    /** A signed field gets a surface of each sign. */
    Scene scene(Frame frame, Look look, Field field, Colouring colouring) {
        Contents contents = look.plane.contents();
        Scene scene = new Scene(axes(contents));
        if (look.solids != Look.Solids.HIDDEN) {
            frame.solids()
                    .ifPresent(snapshot -> scene.add(
                            solidMesh(snapshot, contents), SOLID_COLOUR, look.solids == Look.Solids.TRANSLUCENT, ""));
        }
        ValueRange range = colouring.range();
        boolean isSigned = field.kind() == Field.Kind.SIGNED && range.min() < 0 && range.max() > 0;
        List<Double> levels =
                isSigned ? List.of(look.level * range.max(), look.level * range.min()) : List.of(range.at(look.level));
        surfaces.keySet().retainAll(field == meshed ? levels : List.of());
        meshed = field;
        for (double level : levels) {
            Mesh mesh = surfaces.computeIfAbsent(
                    level,
                    _ -> Mesh.isosurface(field, level).spread(frame.field().stride()));
            int colour = isSigned ? signColour(level) : colouring.map().colour(0.4 + 0.45 * look.level);
            String value =
                    Numbers.text(level, Math.clamp(3 + (long) Math.log10(Math.abs(level) / range.span() + 1), 3, 15));
            String label = (field.valueName() + " = " + value + " " + Wording.shortUnit(field.unit())).strip();
            scene.add(mesh, colour, false, mesh.isEmpty() ? label + " (nowhere)" : label);
        }
        return scene;
    }

    private static int signColour(double level) {
        return level < 0 ? NEGATIVE_COLOUR : POSITIVE_COLOUR;
    }

    private Mesh solidMesh(Snapshot snapshot, Contents contents) {
        if (solidMesh == null || snapshot != solids) {
            solids = snapshot;
            solidMesh = Mesh.solids(volume(snapshot, contents), _ -> true).spread(snapshot.stride());
        }
        return solidMesh;
    }

    private static List<Axis> axes(Contents contents) {
        return List.of(contents.axis(0), contents.axis(1), contents.axis(2));
    }
}
