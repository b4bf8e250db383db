package org.lbw.ui.live.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.lbw.render.internal.volume.VolumeStyle;
import org.lbw.render.internal.volume.VolumeStyle.Feature;
import org.lbw.render.internal.volume.VolumeStyle.Solids;
import org.lbw.ui.live.internal.picture.FieldChoice;
import org.lbw.ui.live.internal.picture.Plane;
import org.lbw.ui.live.internal.widgets.Actions;

/** The entries that say what a picture in 3D shows, made afresh for the look of the moment. */
record VolumeMenu(Viewing viewing) {
    void fill(IMenuManager menu) {
        boolean flows = viewing.look.vectors().isPresent();
        menu.add(feature("Cut &Plane", Feature.CUT_PLANE, true));
        MenuManager across = submenu(menu, "Cut &Across");
        for (int axis = 0; axis < 3; axis++) {
            int chosen = axis;
            across.add(Actions.radio(
                    "&" + "xyz".charAt(axis),
                    viewing.look.plane.across() == axis,
                    () -> viewing.change(look -> look.plane = Plane.telling(viewing.source, chosen))));
        }
        menu.add(new Separator());
        menu.add(feature("&Streamlines", Feature.STREAMLINES, flows));
        menu.add(feature("&Vortex Cores", Feature.VORTICES, flows));
        menu.add(feature("&Isosurface", Feature.ISOSURFACE, true));
        menu.add(feature("&Translucent Isosurface", Feature.TRANSLUCENT, style().shows(Feature.ISOSURFACE)));
        fields(submenu(menu, "&Colour Isosurface and Cores By"), "Default", style().onIsosurfaces(), name -> {
            // A choice that changed nothing in the picture would seem broken.
            boolean isNeeded = name.isPresent() && !style().shows(Feature.VORTICES);
            return style().withFields(style().onBodies(), name)
                    .with(Feature.ISOSURFACE, isNeeded || style().shows(Feature.ISOSURFACE));
        });
        menu.add(new Separator());
        solids(submenu(menu, "&Bodies"));
        fields(
                submenu(menu, "Colour B&odies By"),
                "Nothing",
                style().onBodies(),
                name -> style().withFields(name, style().onIsosurfaces()));
        menu.add(feature("&Forces on Bodies", Feature.FORCES, true));
    }

    private VolumeStyle style() {
        return viewing.look.volume;
    }

    private void set(VolumeStyle next) {
        viewing.change(look -> look.volume = next);
    }

    private Action feature(String label, Feature feature, boolean isPossible) {
        return Actions.enabledIf(
                isPossible,
                Actions.check(label, isPossible && style().shows(feature), on -> set(style().with(feature, on))));
    }

    private static MenuManager submenu(IMenuManager menu, String label) {
        MenuManager submenu = new MenuManager(label);
        menu.add(submenu);
        return submenu;
    }

    private void solids(IMenuManager menu) {
        for (Solids solids : Solids.values()) {
            String label = switch (solids) {
                case AUTO -> "&Leave the Flow in View";
                case OPAQUE -> "&Opaque";
                case TRANSLUCENT -> "&Translucent";
                case CUT -> "&Cut Open at the Plane";
                case HIDDEN -> "&Hidden";
            };
            menu.add(Actions.radio(label, style().solids() == solids, () -> set(style().with(solids))));
        }
    }

    private void fields(
            IMenuManager menu, String none, Optional<String> chosen, Function<Optional<String>, VolumeStyle> edit) {
        List<String> labels = viewing.choices.stream().map(FieldChoice::label).toList();
        menu.add(Actions.radio(
                none, chosen.filter(labels::contains).isEmpty(), () -> set(edit.apply(Optional.empty()))));
        for (String label : labels) {
            menu.add(
                    Actions.radio(label, chosen.equals(Optional.of(label)), () -> set(edit.apply(Optional.of(label)))));
        }
    }
}
