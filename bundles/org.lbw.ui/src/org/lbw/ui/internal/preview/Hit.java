package org.lbw.ui.internal.preview;

import java.util.Optional;
import org.lbw.ui.internal.document.Place;

/**
 * What lies under the pointer.
 *
 * @param place what a click selects
 * @param side the face of the domain, if it is one
 */
record Hit(Place place, Optional<Scene.Side> side) {
    static final Place DOMAIN = Place.ROOT.child("domain", 0);

    static Hit of(Place place) {
        return new Hit(place, Optional.empty());
    }

    static Hit of(Scene scene, Scene.Side side) {
        return new Hit(scene.conditionOn(side.face()).orElse(DOMAIN), Optional.of(side));
    }
}
