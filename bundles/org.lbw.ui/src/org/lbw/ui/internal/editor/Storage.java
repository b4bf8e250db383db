package org.lbw.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.lbw.ui.internal.document.ModelDocument;
import org.lbw.ui.internal.document.TextFile;

/** Ties a document to its file: saves it, and notices when something else changes the file. */
final class Storage {
    private static final int POLL_MILLIS = 700;

    private final ModelDocument document;
    private final Banner banner;
    private final Runnable dirtyChanged;
    private IFile file;

    /** What the file was last seen to hold. It is kept while the file is away, as it is during a rename. */
    private String onDisk;

    private boolean away;
    private boolean undecided;
    private String stamp = "";

    Storage(ModelDocument document, IFile file, Banner banner, Runnable dirtyChanged) {
        this.document = document;
        this.file = file;
        this.banner = banner;
        this.dirtyChanged = dirtyChanged;
        onDisk = document.text();
        poll();
    }

    boolean isDirty() {
        return away || hasEdits();
    }

    boolean hasEdits() {
        return !document.text().equals(onDisk);
    }

    /** Follows the file to another name. */
    void follow(IFile target) {
        moveTo(target);
        compare();
    }

    private void moveTo(IFile target) {
        file = target;
        document.moveTo(target.getLocation().toPath());
    }

    /** Writes the text as it stands, asking first if that would overwrite changes the user has not decided on. */
    boolean save() throws IOException, CoreException {
        compare();
        boolean overwrites = away ? Files.exists(document.file()) : undecided;
        if (overwrites
                && !MessageDialog.openQuestion(
                        banner.getShell(),
                        "File Changed on Disk",
                        file.getName() + " was changed outside this editor. Replace those changes with yours?")) {
            return false;
        }
        String before = onDisk;
        write(file);
        document.dialect().saved(before, onDisk, document.file());
        return true;
    }

    /** Writes the text to a file, which is the document's from now on. */
    void write(IFile target) throws IOException, CoreException {
        String text = document.text();
        byte[] bytes = TextFile.encode(text);
        target.refreshLocal(IResource.DEPTH_ZERO, null);
        target.write(bytes, true, false, true, null);
        if (!target.equals(file)) {
            moveTo(target);
        }
        onDisk = text;
        away = false;
        decided();
    }

    /** The workspace hears late, or never, of changes to linked files; looking at the time stamp is cheap and sure. */
    private void poll() {
        if (banner.isDisposed()) {
            return;
        }
        java.io.File local = document.file().toFile();
        String now = local.lastModified() + " " + local.length();
        if (!now.equals(stamp)) {
            stamp = now;
            compare();
        }
        banner.getDisplay().timerExec(POLL_MILLIS, this::poll);
    }

    private void compare() {
        String found;
        try {
            found = TextFile.read(document.file());
        } catch (IOException e) {
            away = true;
            String cause = Files.exists(document.file())
                    ? "The file can no longer be read: " + e.getMessage()
                    : "The file is gone from the disk.";
            banner.show("warning", cause + " Saving writes it again.", List.of());
            dirtyChanged.run();
            return;
        }
        boolean returned = away;
        away = false;
        if (!found.equals(onDisk)) {
            document.flush();
            boolean unsaved = hasEdits() && !found.equals(document.text());
            onDisk = found;
            if (unsaved) {
                ask(found);
            } else {
                load(found);
            }
        } else if (returned && undecided) {
            ask(found);
        } else if (returned) {
            decided();
        }
    }

    private void ask(String found) {
        undecided = true;
        banner.show(
                "warning",
                "The file has changed on disk, and you have unsaved edits.",
                List.of(
                        new Banner.Offer("Load the file", () -> load(found)),
                        new Banner.Offer("Keep mine", this::decided)));
        dirtyChanged.run();
    }

    private void load(String found) {
        document.flush();
        document.replaceText("Load from Disk", found);
        decided();
    }

    private void decided() {
        undecided = false;
        banner.hide();
        dirtyChanged.run();
    }
}
