package org.lbw.ui.live.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lbw.ui.live.internal.source.Timeline;

/** A slider over stored frames, with a button that plays them. It takes room only if there are two frames or more. */
public final class Scrubber {
    private static final int FRAME_MILLIS = 100;

    private final Composite row;
    private final ToolItem play;
    private final Scale slider;
    private final Label count;
    private final LocalResourceManager images;
    private final Runnable timer = this::playOn;
    private Optional<Timeline> timeline = Optional.empty();
    private boolean isPlaying;

    /** The parent has a grid layout. */
    public Scrubber(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(4, 8, 0, 0)
                .spacing(2, 0)
                .applyTo(row);
        images = new LocalResourceManager(JFaceResources.getResources(), row);
        play = new ToolItem(new ToolBar(row, SWT.FLAT), SWT.PUSH);
        play.addListener(SWT.Selection, _ -> toggle());
        slider = new Scale(row, SWT.HORIZONTAL);
        slider.setPageIncrement(1);
        slider.setToolTipText("The stored frames. The arrow keys step through them.");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(slider);
        slider.addListener(SWT.Selection, _ -> seek(slider.getSelection()));
        count = new Label(row, SWT.RIGHT);
        playing(false);
        Texts.show(row, false);
    }

    /** Shows a timeline as it now stands, or none. */
    public void show(Optional<Timeline> next) {
        if (!next.equals(timeline)) {
            playing(false);
        }
        timeline = next;
        int frames = next.map(shown -> shown.times().size()).orElse(0);
        Texts.show(row, frames > 1);
        if (frames > 1) {
            int position = next.orElseThrow().position();
            slider.setMaximum(frames - 1);
            if (slider.getSelection() != position) {
                slider.setSelection(position);
            }
            // Figure spaces keep the width, so the slider does not move under the pointer.
            String number = Integer.toString(position + 1);
            int before = count.getText().length();
            Texts.set(
                    count,
                    "\u2007".repeat(Math.max(Integer.toString(frames).length() - number.length(), 0)) + number + " of "
                            + frames);
            if (before != count.getText().length()) {
                row.layout(true);
            }
        }
    }

    private void seek(int index) {
        timeline.ifPresent(shown -> shown.seek(index));
        show(timeline);
    }

    private void toggle() {
        playing(!isPlaying);
        if (isPlaying && timeline.filter(Scrubber::isAtEnd).isPresent()) {
            seek(0);
        }
    }

    private void playing(boolean value) {
        isPlaying = value;
        play.setImage(images.create(Icons.named(value ? "pause" : "resume")));
        play.setToolTipText(value ? "Pause" : "Play the frames");
        row.getDisplay().timerExec(value ? FRAME_MILLIS : -1, timer);
    }

    private void playOn() {
        if (!row.isDisposed()) {
            timeline.filter(shown -> !shown.isLoading()).ifPresent(shown -> seek(shown.position() + 1));
            playing(timeline.filter(shown -> !isAtEnd(shown)).isPresent());
        }
    }

    private static boolean isAtEnd(Timeline shown) {
        return shown.position() >= shown.times().size() - 1;
    }
}
