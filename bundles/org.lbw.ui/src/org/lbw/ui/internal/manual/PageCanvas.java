package org.lbw.ui.internal.manual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.lbw.ui.internal.look.Debounce;
import org.lbw.ui.internal.look.Look;
import org.lbw.ui.internal.look.Tone;

/** Shows a page, in which links can be followed and text selected and copied. */
final class PageCanvas extends Canvas {
    private static final int LINE = 24;

    private final Map<String, Optional<Image>> images = new HashMap<>();
    private Page page;
    private Typesetter set;
    private Passage selected = Passage.NONE;
    private int top;

    PageCanvas(Composite parent, Page first, Consumer<String> follow) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        Tone.style(this, "paper");
        page = first;
        set = new Typesetter(this, List.of(), 0, _ -> Optional.empty());
        addPaintListener(event -> paint(event.gc));
        Debounce resized = new Debounce(this, 60, this::typeset);
        addListener(SWT.Resize, _ -> resized.request());
        getVerticalBar()
                .addListener(SWT.Selection, _ -> scrollTo(getVerticalBar().getSelection()));
        addListener(SWT.KeyDown, this::press);
        addTraverseListener(event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                || event.detail == SWT.TRAVERSE_ESCAPE);
        listenToMouse(follow);
        Menu menu = new Menu(this);
        MenuItem copy = new MenuItem(menu, SWT.PUSH);
        copy.setText("&Copy");
        copy.addListener(SWT.Selection, _ -> copy());
        setMenu(menu);
        getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = String.join("\n", texts())));
        addDisposeListener(_ -> {
            set.dispose();
            forgetImages();
        });
    }

    Page page() {
        return page;
    }

    int top() {
        return top;
    }

    void show(Page next, String anchor) {
        if (!next.equals(page)) {
            forgetImages();
        }
        page = next;
        selected = Passage.NONE;
        typeset();
        scrollTo(set.top(anchor));
    }

    void scrollTo(int y) {
        int visible = Math.max(getClientArea().height, 1);
        top = Math.clamp(y, 0, Math.max(set.height() - visible, 0));
        getVerticalBar().setValues(top, 0, Math.max(set.height(), visible), visible, LINE, visible);
        redraw();
    }

    /** Selects the next occurrence on this page, and returns whether there is one. */
    boolean findNext(String phrase) {
        Optional<Passage> found = selected.next(Page.pattern(phrase), texts());
        found.ifPresent(passage -> {
            selected = passage;
            Typesetter.Piece piece = set.pieces().get(passage.from().piece());
            scrollTo(piece.y()
                    + piece.layout().getLocation(passage.from().offset(), false).y
                    - getClientArea().height / 3);
        });
        return found.isPresent();
    }

    String selection() {
        return selected.text(texts());
    }

    /** A change of theme comes this way, and the styles of the text hold colours. */
    @Override
    public void setBackground(@Nullable Color colour) {
        Color before = getBackground();
        super.setBackground(colour);
        if (!before.equals(colour)) {
            getDisplay().asyncExec(this::typeset);
        }
    }

    private void typeset() {
        if (!isDisposed()) {
            set.dispose();
            set = new Typesetter(
                    this, page.blocks(), getClientArea().width, source -> images.computeIfAbsent(source, this::load));
            scrollTo(top);
        }
    }

    private Optional<Image> load(String source) {
        try {
            return page.resolve(source)
                    .map(target ->
                            new Image(getDisplay(), new ImageData(target.file().toString())));
        } catch (SWTException unreadable) {
            return Optional.empty();
        }
    }

    private void forgetImages() {
        images.values().forEach(image -> image.ifPresent(Image::dispose));
        images.clear();
    }

    private List<String> texts() {
        return set.pieces().stream().map(piece -> piece.words().text()).toList();
    }

    private void paint(GC gc) {
        int visible = getClientArea().height;
        set.paintBehind(gc, top, visible);
        Color highlight = Look.mix(getBackground(), Look.accent(this), 0.35);
        for (int i = 0; i < set.pieces().size(); i++) {
            Typesetter.Piece piece = set.pieces().get(i);
            if (piece.y() < top + visible && piece.y() + piece.height() > top) {
                int end = selected.end(i, piece.words().text().length());
                int start = end > selected.start(i) ? selected.start(i) : -1;
                gc.setForeground(getForeground());
                piece.layout()
                        .draw(
                                gc,
                                piece.x(),
                                piece.y() - top,
                                start,
                                start < 0 ? -1 : end - 1,
                                getForeground(),
                                highlight);
            }
        }
    }

    private void listenToMouse(Consumer<String> follow) {
        addListener(SWT.MouseDown, event -> {
            setFocus();
            if (event.button == 1) {
                select(new Passage(spot(event), spot(event)));
            }
        });
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                select(new Passage(selected.from(), spot(event)));
            }
            setCursor(link(event).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        });
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && selection().isEmpty()) {
                link(event).ifPresent(follow);
            }
        });
    }

    private void select(Passage passage) {
        selected = passage;
        redraw();
    }

    /** The place in the text that is nearest to the pointer, in the last piece that begins above and left of it. */
    private Passage.Spot spot(Event pointer) {
        for (int i = set.pieces().size() - 1; i >= 0; i--) {
            Typesetter.Piece piece = set.pieces().get(i);
            int y = pointer.y + top - piece.y();
            if (y >= 0 && pointer.x >= piece.x() - LINE / 2) {
                int[] trailing = new int[1];
                int offset = piece.layout().getOffset(pointer.x - piece.x(), y, trailing) + trailing[0];
                int length = piece.words().text().length();
                return new Passage.Spot(i, y > piece.height() ? length : Math.min(offset, length));
            }
        }
        return selected.to();
    }

    private Optional<String> link(Event pointer) {
        for (Typesetter.Piece piece : set.pieces()) {
            int x = pointer.x - piece.x();
            int y = pointer.y + top - piece.y();
            if (y >= 0 && y < piece.height() && x >= 0 && x < piece.layout().getWidth()) {
                int offset = piece.layout().getOffset(x, y, null);
                Rectangle letter = piece.layout().getBounds(offset, offset);
                if (x <= letter.x + letter.width) {
                    return piece.words().linkAt(offset);
                }
            }
        }
        return Optional.empty();
    }

    private void press(Event event) {
        int screen = getClientArea().height - 2 * LINE;
        switch (event.keyCode | event.stateMask) {
            case SWT.ARROW_UP -> scrollTo(top - 2 * LINE);
            case SWT.ARROW_DOWN -> scrollTo(top + 2 * LINE);
            case SWT.PAGE_UP -> scrollTo(top - screen);
            case SWT.PAGE_DOWN, ' ' -> scrollTo(top + screen);
            case SWT.HOME -> scrollTo(0);
            case SWT.END -> scrollTo(set.height());
            default -> {
                if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                    copy();
                }
            }
        }
    }

    private void copy() {
        if (!selection().isEmpty()) {
            Clipboard clipboard = new Clipboard(getDisplay());
            clipboard.setContents(new Object[] {selection()}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
