package org.lbw.ui.live.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.lbw.render.internal.field.Axis;
import org.lbw.render.internal.field.ValueRange;
import org.lbw.ui.live.internal.picture.Look;
import org.lbw.ui.live.internal.picture.Picture;
import org.lbw.ui.live.internal.picture.Plane;
import org.lbw.ui.live.internal.source.Contents;
import org.lbw.ui.live.internal.source.RunSource;

/** The fields of several runs side by side. They share the field, the slice, the zoom and, if asked, the colours. */
public final class LinkedFields {
    /** A picture. Its source has a field. A difference keeps colours of its own, and says how large it is. */
    public record Entry(String label, String help, RunSource source, boolean isDifference) {}

    /** The room that a figure's axes and legend take, in points. */
    private static final Point MARGINS = new Point(150, 84);

    private final FieldBar bar;
    private final Composite grid;
    private final List<LinkedPane> panes = new ArrayList<>();
    private boolean sharesColours = true;
    private boolean isMatching;

    /** Puts the choice of field into a row, and the pictures into a composite. */
    public LinkedFields(Composite row, Composite grid) {
        this.grid = grid;
        bar = new FieldBar(row, () -> panes.stream().findFirst().map(pane -> pane.viewing), _ -> {});
        bar.hideTools();
        grid.addListener(SWT.Resize, _ -> arrange());
    }

    /** Shows these pictures. Those that were shown before stay as they are. */
    public void show(List<Entry> entries) {
        panes.stream().filter(pane -> !entries.contains(pane.entry)).forEach(pane -> pane.area.dispose());
        panes.removeIf(pane -> pane.area.isDisposed());
        entries.stream()
                .filter(entry -> panes.stream().noneMatch(pane -> pane.entry.equals(entry)))
                .toList()
                .forEach(entry -> panes.add(new LinkedPane(grid, entry, this::changed)));
        arrange();
        if (!panes.isEmpty()) {
            changed(panes.getFirst());
        }
    }

    public void shareColours(boolean value) {
        sharesColours = value;
        panes.stream().findFirst().ifPresent(this::changed);
    }

    /** The latest picture of each entry that has one. */
    public List<Picture> pictures() {
        return panes.stream().flatMap(pane -> pane.viewing.picture().stream()).toList();
    }

    /** Brings the lines above the pictures up to date. */
    public void describe() {
        panes.forEach(LinkedPane::describe);
    }

    private void changed(LinkedPane origin) {
        if (isMatching || !panes.contains(origin)) {
            return;
        }
        isMatching = true;
        try {
            LinkedPane leader = panes.getFirst();
            String field = (origin.matched.equals(origin.viewing.look.choice.label()) ? leader : origin)
                    .viewing.look.choice.label();
            panes.forEach(pane -> match(pane, field, origin.viewing.look, leader.viewing.look));
            matchColours(field);
            bar.update(leader.viewing, Tool.PAN);
            describe();
        } finally {
            isMatching = false;
        }
    }

    private static void match(LinkedPane pane, String field, Look moved, Look leader) {
        Viewing viewing = pane.viewing;
        Look look = viewing.look;
        viewing.labelled(field).filter(choice -> !choice.equals(look.choice)).ifPresent(viewing::show);
        pane.matched = look.choice.label();
        boolean isAlike = look.plane.dimensions() == leader.plane.dimensions();
        Plane plane = isAlike ? samePlane(look.plane.contents(), leader.plane) : look.plane;
        boolean isVolume = isAlike && leader.isVolume;
        if (!List.of(look.zoom, look.orbit, look.plane, look.isVolume, look.volume)
                .equals(List.of(moved.zoom, moved.orbit, plane, isVolume, leader.volume))) {
            viewing.change(edited -> {
                edited.zoom = moved.zoom;
                edited.orbit = moved.orbit;
                edited.plane = plane;
                edited.isVolume = isVolume;
                edited.volume = leader.volume;
            });
        }
    }

    /** The layer that lies the same fraction of the way through another domain. */
    private static Plane samePlane(Contents contents, Plane model) {
        double fraction = (model.layer() + 0.5) / model.contents().grid().size(model.across());
        return new Plane(
                contents, model.across(), (int) (fraction * contents.grid().size(model.across())));
    }

    private void matchColours(String field) {
        List<LinkedPane> sharing = panes.stream()
                .filter(pane -> sharesColours && !pane.entry.isDifference() && pane.matched.equals(field))
                .toList();
        Optional<ValueRange> common = sharing.stream()
                .flatMap(pane -> pane.ownRange().stream())
                .reduce((a, b) -> new ValueRange(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())));
        for (LinkedPane pane : panes) {
            Optional<ValueRange> range = sharing.contains(pane) ? common : Optional.empty();
            if (!pane.viewing.look.range.equals(range)) {
                pane.viewing.change(look -> look.range = range);
            }
        }
    }

    /** Takes the number of columns that gives the largest pictures. */
    private void arrange() {
        if (panes.isEmpty()) {
            return;
        }
        Rectangle room = grid.getClientArea();
        List<Axis> axes = panes.getFirst().viewing.look.plane.axes();
        double aspect =
                axes.size() == 1 ? 1.5 : axes.get(0).length() / axes.get(1).length();
        int columns = IntStream.rangeClosed(1, panes.size())
                .boxed()
                .max(Comparator.comparingDouble(count -> Math.min(
                        (room.width / count - MARGINS.x) / aspect,
                        room.height / Math.ceilDiv(panes.size(), count) - MARGINS.y)))
                .orElseThrow();
        int width = room.width / columns;
        int height = room.height / Math.ceilDiv(panes.size(), columns);
        for (int i = 0; i < panes.size(); i++) {
            panes.get(i).area.setBounds(i % columns * width, i / columns * height, width, height);
        }
    }
}
