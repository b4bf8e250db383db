package org.lbw.ui.live.internal.field;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.lbw.ui.live.internal.source.RunState;
import org.lbw.ui.live.internal.source.Steerable;
import org.lbw.ui.live.internal.widgets.Texts;

/** A line above the picture that says what has become of the run, with links to what can be done about it. */
final class Banner {
    private final Composite area;
    private final Link link;

    Banner(Composite parent, Supplier<Optional<Viewing>> viewing) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults().margins(8, 2).applyTo(area);
        link = new Link(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        link.addListener(SWT.Selection, event -> viewing.get().ifPresent(shown -> act(shown, event.text)));
        Texts.show(area, false);
    }

    void update(Viewing shown) {
        String text = text(shown);
        if (!text.equals(link.getText())) {
            boolean mayResize = Math.abs(text.length() - link.getText().length()) > 2;
            link.setText(text);
            if (!Texts.show(area, !text.isEmpty()) && mayResize) {
                area.getParent().layout(true, true);
            }
        }
    }

    private static String text(Viewing shown) {
        RunState state = shown.source.state();
        String recording = shown.studio
                .recording()
                .map(film -> "Recording: " + film.length() + " frames.  <a href=\"cut\">Stop recording</a>  ")
                .orElse("");
        String notice =
                state.notice().current().isEmpty() ? "" : plain(state.notice().current()) + "  ";
        return (recording
                        + notice
                        + shown.source
                                .steerable()
                                .map(run -> ending(state, run))
                                .orElse(plain(state.trouble())))
                .strip();
    }

    private static String ending(RunState state, Steerable run) {
        String reset = "<a href=\"reset\">Reset</a>"
                + (run.isSteered() ? " · <a href=\"revert\">Reset without the changes</a>" : "");
        String again = "<a href=\"endless\">Keep going</a> · <a href=\"reset\">Run again</a>";
        return switch (state.phase()) {
            case DIVERGED, FAILED -> plain(state.trouble()) + "  " + reset;
            case FINISHED, CONVERGED, STOPPED -> state.phase().label() + ".  " + again;

            case STARTING, RUNNING, PAUSED -> "";
        };
    }

    /** Text that a link shows as it is. */
    private static String plain(String text) {
        return text.replace("&", "&&")
                .replace("<a", "<\u200Ba")
                .replace("<A", "<\u200BA")
                .replace('\n', ' ')
                .replaceFirst("^the ", "The ");
    }

    private void act(Viewing shown, String target) {
        switch (target) {
            case "cut" -> new FieldMenus(shown, area.getShell()).stopRecording();
            case "revert" -> shown.source.steerable().ifPresent(Steerable::revert);
            case "endless" -> shown.source.steerable().ifPresent(Steerable::runWithoutEnd);
            default -> shown.source.steerable().ifPresent(Steerable::reset);
        }
    }
}
