package org.lbw.ui.live.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.live.internal.shelf.Shelf;
import org.lbw.ui.live.internal.shelf.UiThread;
import org.lbw.ui.live.internal.source.RunSource;
import org.lbw.ui.live.internal.source.RunState;

/** A view of the chosen run, or of one that it is pinned to. Without a run it says how to get one. */
public abstract class RunView extends ViewPart {
    private static final int SMALL_RUN_MILLIS = 150;
    private static final int LARGE_RUN_MILLIS = 1000;

    private final Runnable listener = this::follow;
    /** Timers come before queued tasks. Queuing the work keeps it from starving those on a busy machine. */
    private final Runnable timer = () -> UiThread.later(listener);

    private final IPartListener2 visibility = new Visibility();
    private final StackLayout stack = new StackLayout();
    private final String emptyText;
    private @Nullable Pages pages;
    private @Nullable RunSource source;
    private boolean isPinned;
    private boolean isHidden;

    private record Pages(Composite holder, Composite empty, Composite content) {}

    protected RunView(String emptyText) {
        this.emptyText = emptyText;
    }

    protected abstract void createContent(Composite parent);

    /** The view is to show another run, or none. */
    protected abstract void sourceChanged(Optional<RunSource> next);

    /** Called whenever the run has changed, and a few times a second while it runs, unless the view is hidden. */
    protected abstract void update(RunSource shown);

    protected void visibilityChanged(boolean visible) {
        // Most views have nothing to start or stop.
    }

    @Override
    public final void createPartControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(stack);
        Composite empty = new Composite(holder, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(empty);
        Label label = new Label(empty, SWT.WRAP | SWT.CENTER);
        label.setText(emptyText);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(label);
        Composite content = new Composite(holder, SWT.NONE);
        pages = new Pages(holder, empty, content);
        createContent(content);
        stack.topControl = empty;
        sourceChanged(Optional.empty());
        Shelf.addListener(listener);
        getSite().getPage().addPartListener(visibility);
        follow();
    }

    @Override
    public void setFocus() {
        if (pages != null) {
            pages.holder().setFocus();
        }
    }

    @Override
    public void dispose() {
        Shelf.removeListener(listener);
        getSite().getPage().removePartListener(visibility);
        Display.getCurrent().timerExec(-1, timer);
        pages = null;
        source = null;
        super.dispose();
    }

    protected final boolean isHidden() {
        return isHidden;
    }

    public final Optional<RunSource> source() {
        return Optional.ofNullable(source);
    }

    /** Lets the view stay with its run while another is chosen, to compare the two. */
    public final Action pinAction() {
        return Actions.enabledIf(source != null, Actions.check("Stay with This Run", isPinned, pinned -> {
            isPinned = pinned;
            follow();
        }));
    }

    /** Brings the view up to date now. */
    public final void follow() {
        Pages present = pages;
        if (present == null || present.holder().isDisposed()) {
            return;
        }
        isPinned &= source != null && Shelf.all().contains(source);
        RunSource next = isPinned ? source : Shelf.chosen().orElse(null);
        if (next != source) {
            source = next;
            sourceChanged(source());
            stack.topControl = next == null ? present.empty() : present.content();
            present.holder().layout(true, true);
        }
        String name = getSite().getRegisteredName();
        setPartName(next != null && isPinned ? name + ": " + next.title() : name);
        if (next != null && !isHidden) {
            updateAndRepeat(next);
        }
    }

    /** An update that took long is followed by ten times as long a rest. */
    private void updateAndRepeat(RunSource next) {
        RunState state = next.state();
        long start = System.nanoTime();
        update(next);
        int rest = (int) Math.min((System.nanoTime() - start) / 100_000, 3000);
        if (state.phase() == RunState.Phase.RUNNING || !state.notice().current().isEmpty()) {
            Display.getCurrent()
                    .timerExec(Math.max(rest, next.contents().isLarge() ? LARGE_RUN_MILLIS : SMALL_RUN_MILLIS), timer);
        }
    }

    private final class Visibility implements IPartListener2 {
        @Override
        public void partHidden(IWorkbenchPartReference part) {
            changed(part, false);
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            changed(part, true);
        }

        private void changed(IWorkbenchPartReference part, boolean visible) {
            if (part.getPart(false) == RunView.this
                    && pages != null
                    && !pages.holder().isDisposed()) {
                isHidden = !visible;
                visibilityChanged(visible);
                follow();
            }
        }
    }
}
