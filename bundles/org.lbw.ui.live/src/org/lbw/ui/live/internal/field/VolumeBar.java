package org.lbw.ui.live.internal.field;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.lbw.render.internal.volume.VolumeStyle;
import org.lbw.render.internal.volume.VolumeStyle.Feature;
import org.lbw.render.internal.volume.VolumeStyle.Level;
import org.lbw.ui.live.internal.picture.Look;
import org.lbw.ui.live.internal.widgets.Actions;

/** A row above a picture in 3D: switches for what it shows, a slider for each level, and a menu with the rest. */
final class VolumeBar {
    private static final int LEVELS = 100;

    private final Supplier<Optional<Viewing>> viewing;
    private final Composite row;
    private final Map<Feature, Button> switches = new EnumMap<>(Feature.class);
    private final Scale isosurface;
    private final Scale vortices;

    /** The row spans all columns of its parent's grid, and wraps where that is narrow. */
    VolumeBar(Composite parent, Supplier<Optional<Viewing>> viewing) {
        this.viewing = viewing;
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(row);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(row);
        addSwitch(Feature.CUT_PLANE, "Cut", "The field on a plane, which the slider above moves");
        addSwitch(Feature.STREAMLINES, "Streamlines", "Lines along the flow, coloured by its speed");
        addSwitch(Feature.VORTICES, "Vortices", "Vortex cores: where the flow turns more than it strains");
        vortices = addSlider(
                "To the right, only the stronger vortices",
                level -> style -> style.withLevels(style.isosurface(), level));
        addSwitch(Feature.ISOSURFACE, "Isosurface", "Where the field has one value");
        isosurface =
                addSlider("The value of the isosurface", level -> style -> style.withLevels(level, style.vortices()));
        addSwitch(Feature.FORCES, "Forces", "The forces on the bodies");
        ToolBarManager more = new ToolBarManager(SWT.FLAT);
        more.add(Actions.opening(
                "Colours of the bodies and isosurfaces, and more",
                "overlays",
                Actions.menu(row, menu -> viewing.get().ifPresent(shown -> new VolumeMenu(shown).fill(menu)))));
        more.createControl(row);
        row.addDisposeListener(_ -> more.dispose());
    }

    void update(Look look) {
        VolumeStyle style = look.volume;
        switches.forEach((feature, button) -> {
            boolean isPossible =
                    look.vectors().isPresent() || feature != Feature.STREAMLINES && feature != Feature.VORTICES;
            button.setEnabled(isPossible);
            button.setSelection(isPossible && style.shows(feature));
        });
        boolean hasChanged = show(isosurface, style.shows(Feature.ISOSURFACE), style.isosurface())
                | show(vortices, style.shows(Feature.VORTICES) && look.vectors().isPresent(), style.vortices());
        GridData place = (GridData) row.getLayoutData();
        if (hasChanged || place.exclude == look.isVolume) {
            place.exclude = !look.isVolume;
            row.setVisible(look.isVolume);
            row.getShell().layout(new Control[] {isosurface});
        }
    }

    /** Whether the slider has come or gone. */
    private static boolean show(Scale slider, boolean isShown, Level level) {
        RowData place = (RowData) slider.getLayoutData();
        boolean hasChanged = place.exclude == isShown;
        place.exclude = !isShown;
        slider.setVisible(isShown);
        slider.setSelection((int) Math.round(LEVELS * level.number()));
        return hasChanged;
    }

    private void addSwitch(Feature feature, String label, String tip) {
        Button button = new Button(row, SWT.CHECK);
        button.setText(label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, _ -> change(style -> style.with(feature, button.getSelection())));
        switches.put(feature, button);
    }

    private Scale addSlider(String tip, Function<Level, UnaryOperator<VolumeStyle>> edit) {
        Scale slider = new Scale(row, SWT.HORIZONTAL);
        slider.setMinimum(1);
        slider.setMaximum(LEVELS - 1);
        slider.setToolTipText(tip);
        slider.setLayoutData(new RowData(96, SWT.DEFAULT));
        slider.addListener(
                SWT.Selection, _ -> change(edit.apply(new Level((double) slider.getSelection() / LEVELS, true))));
        return slider;
    }

    private void change(UnaryOperator<VolumeStyle> edit) {
        viewing.get().ifPresent(shown -> shown.change(look -> look.volume = edit.apply(look.volume)));
    }
}
