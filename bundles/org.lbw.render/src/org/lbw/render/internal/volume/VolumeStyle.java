package org.lbw.render.internal.volume;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * What a picture in 3D is to show.
 *
 * @param onBodies the name of the field that colours the solids
 * @param onIsosurfaces the name of the field that colours isosurfaces and vortex cores
 */
public record VolumeStyle(
        Set<Feature> features,
        Solids solids,
        Optional<String> onBodies,
        Optional<String> onIsosurfaces,
        Level isosurface,
        Level vortices) {
    /** The bodies and a cut plane. */
    public static final VolumeStyle START = new VolumeStyle(
            Set.of(Feature.CUT_PLANE, Feature.TRANSLUCENT),
            Solids.AUTO,
            Optional.empty(),
            Optional.empty(),
            Level.MIDDLE,
            Level.MIDDLE);

    /** What can be turned on and off. */
    public enum Feature {
        CUT_PLANE,
        STREAMLINES,
        ISOSURFACE,
        /** Of the isosurface. */
        TRANSLUCENT,
        VORTICES,
        FORCES
    }

    /** How the solids are drawn. */
    public enum Solids {
        /** Each in the way that leaves the flow in view. */
        AUTO,
        OPAQUE,
        TRANSLUCENT,
        /** Without what lies in front of the cut plane. */
        CUT,
        HIDDEN
    }

    /** Where a surface lies: at a value, or at a fraction of the way through the values that there are. */
    public record Level(double number, boolean isFraction) {
        public static final Level MIDDLE = new Level(0.5, true);
    }

    public VolumeStyle {
        features = Set.copyOf(features);
    }

    public boolean shows(Feature feature) {
        return features.contains(feature);
    }

    public boolean needsFlow() {
        return shows(Feature.STREAMLINES) || shows(Feature.VORTICES);
    }

    /** The second field, if there is something for it to colour. */
    public Optional<String> tint() {
        return onIsosurfaces.filter(_ -> shows(Feature.ISOSURFACE) || shows(Feature.VORTICES));
    }

    public VolumeStyle with(Feature feature, boolean isOn) {
        Set<Feature> next = new HashSet<>(features);
        next.remove(feature);
        if (isOn) {
            next.add(feature);
        }
        return new VolumeStyle(next, solids, onBodies, onIsosurfaces, isosurface, vortices);
    }

    public VolumeStyle with(Solids next) {
        return new VolumeStyle(features, next, onBodies, onIsosurfaces, isosurface, vortices);
    }

    public VolumeStyle withFields(Optional<String> bodies, Optional<String> isosurfaces) {
        return new VolumeStyle(features, solids, bodies, isosurfaces, isosurface, vortices);
    }

    public VolumeStyle withLevels(Level ofIsosurface, Level ofVortices) {
        return new VolumeStyle(features, solids, onBodies, onIsosurfaces, ofIsosurface, ofVortices);
    }
}
