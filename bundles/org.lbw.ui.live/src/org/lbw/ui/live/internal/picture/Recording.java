package org.lbw.ui.live.internal.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.Consumer;
import org.lbw.render.internal.files.Film;

/** A film that is being made, with one picture for each step that is shown. A studio's thread fills it. */
public final class Recording {
    private final Film film;
    private final Look.Paper paper;
    private final Consumer<IOException> onFailure;
    private volatile boolean isOpen = true;
    private volatile int length;
    private long step = -1;

    public Recording(Film film, Look.Paper paper, Consumer<IOException> onFailure) {
        this.film = film;
        this.paper = paper;
        this.onFailure = onFailure;
    }

    public int length() {
        return length;
    }

    boolean isOpen() {
        return isOpen;
    }

    Look.Paper paper() {
        return paper;
    }

    boolean wants(long shownStep) {
        return shownStep != step;
    }

    /** A failure ends the film, with the pictures that it has. */
    void add(BufferedImage image, long shownStep) {
        step = shownStep;
        try {
            film.add(image);
            length = film.length();
        } catch (IOException e) {
            onFailure.accept(e);
            finish();
        }
    }

    void finish() {
        if (isOpen) {
            isOpen = false;
            try {
                film.close();
            } catch (IOException e) {
                onFailure.accept(e);
            }
        }
    }
}
