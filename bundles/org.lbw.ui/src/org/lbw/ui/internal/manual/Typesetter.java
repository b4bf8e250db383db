package org.lbw.ui.internal.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Control;
import org.lbw.ui.internal.look.Look;

/** A page set at one width, as text, pictures and rules at their places. It holds graphics resources until disposed. */
final class Typesetter {
    /** Text with its upper left corner. */
    record Piece(Words words, TextLayout layout, int x, int y, int height) {}

    private record Shade(Rectangle area, double share) {}

    private record Placed(Image image, Rectangle area) {}

    private static final int MARGIN = 24;
    private static final int WIDEST = 900;
    private static final int INDENT = 24;
    private static final int PADDING = 7;
    private static final int GAP = 12;

    private final Control owner;
    private final Function<String, Optional<Image>> pictures;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private final Font code;
    private final int width;
    private int y = GAP;

    Typesetter(Control owner, List<Block> blocks, int room, Function<String, Optional<Image>> pictures) {
        this.owner = owner;
        this.pictures = pictures;
        width = Math.clamp(room - 2 * MARGIN, 200, WIDEST);
        code = JFaceResources.getResources()
                .create(JFaceResources.getTextFontDescriptor()
                        .setHeight(Look.font(SWT.NORMAL, -1).getFontData()[0].getHeight()));
        for (Block block : blocks) {
            switch (block) {
                case Block.Title title -> set(title);
                case Block.Prose prose -> set(prose);
                case Block.Listing listing -> set(listing);
                case Block.Picture picture -> set(picture);
                case Block.Table table -> set(table);
            }
            y += GAP;
        }
    }

    /** In reading order. */
    List<Piece> pieces() {
        return pieces;
    }

    int height() {
        return y + MARGIN;
    }

    /** How far down the heading is; 0 if there is none of that name. */
    int top(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    /** Paints all but the text, with the page scrolled down by {@code top}. */
    void paintBehind(GC gc, int top, int visible) {
        for (Shade shade : shades) {
            Rectangle area = shade.area();
            if (area.intersects(area.x, top, 1, visible)) {
                gc.setBackground(Look.shade(owner, shade.share()));
                gc.fillRectangle(area.x, area.y - top, area.width, area.height);
            }
        }
        gc.setInterpolation(SWT.HIGH);
        gc.setForeground(Look.shade(owner, 0.2));
        for (Placed picture : placed) {
            Rectangle area = picture.area();
            if (area.intersects(area.x, top, 1, visible)) {
                Rectangle all = picture.image().getBounds();
                gc.drawImage(
                        picture.image(), 0, 0, all.width, all.height, area.x, area.y - top, area.width, area.height);
                gc.drawRectangle(area.x - 1, area.y - top - 1, area.width + 1, area.height + 1);
            }
        }
    }

    void dispose() {
        pieces.forEach(piece -> piece.layout().dispose());
    }

    private void set(Block.Title title) {
        anchors.put(title.anchor(), y);
        y += title.level() == 1 ? 0 : GAP;
        Font font = Look.font(SWT.BOLD, title.level() == 1 ? 8 : title.level() == 2 ? 4 : 1);
        Words words = Words.plain(title.text().text());
        y += place(words, layout(words, font), MARGIN, y, width);
    }

    private void set(Block.Prose prose) {
        int indent = INDENT * prose.depth();
        Font font = Look.font(SWT.NORMAL, 0);
        if (!prose.bullet().isEmpty()) {
            Words bullet = Words.plain(prose.bullet());
            place(bullet, layout(bullet, font), MARGIN + indent - INDENT + 2, y, 2 * INDENT);
        }
        y += place(prose.text(), layout(prose.text(), font), MARGIN + indent, y, width - indent);
        y -= prose.depth() > 0 ? GAP / 3 : 0;
    }

    private void set(Block.Listing listing) {
        int indent = INDENT * listing.depth();
        Words words = Words.plain(listing.text());
        int height = 2 * PADDING
                + place(
                        words,
                        layout(words, code),
                        MARGIN + indent + PADDING,
                        y + PADDING,
                        width - indent - 2 * PADDING);
        shades.add(new Shade(new Rectangle(MARGIN + indent, y, width - indent, height), 0.06));
        y += height;
    }

    private void set(Block.Picture picture) {
        pictures.apply(picture.source())
                .ifPresentOrElse(
                        image -> {
                            Rectangle size = image.getBounds();
                            int shown = Math.min(size.width, width);
                            int height = size.height * shown / size.width;
                            placed.add(new Placed(image, new Rectangle(MARGIN, y, shown, height)));
                            y += height;
                        },
                        () -> set(new Block.Prose(0, "", Words.plain("[Missing picture: " + picture.caption() + "]"))));
    }

    private void set(Block.Table table) {
        int columns = table.rows().getFirst().size();
        int[] wanted = new int[columns];
        List<TextLayout> layouts = new ArrayList<>();
        for (Words cell : table.words()) {
            TextLayout layout = layout(cell, Look.font(layouts.size() < columns ? SWT.BOLD : SWT.NORMAL, 0));
            int column = layouts.size() % columns;
            wanted[column] = Math.max(wanted[column], layout.getBounds().width + 2 * PADDING + 2);
            layouts.add(layout);
        }
        int[] widths = share(wanted, width);
        int total = IntStream.of(widths).sum();
        Iterator<TextLayout> next = layouts.iterator();
        for (int row = 0; row < table.rows().size(); row++) {
            int x = MARGIN;
            int height = 0;
            for (int column = 0; column < columns; column++) {
                Words cell = table.rows().get(row).get(column);
                height = Math.max(height, place(cell, next.next(), x + PADDING, y + 4, widths[column] - 2 * PADDING));
                x += widths[column];
            }
            y += height + 8;
            shades.add(new Shade(new Rectangle(MARGIN, y - 1, total, 1), row == 0 ? 0.45 : 0.14));
        }
    }

    /** Narrow columns get what they want, and the others share the rest evenly. */
    static int[] share(int[] wanted, int room) {
        int[] widths = new int[wanted.length];
        int left = room;
        int waiting = wanted.length;
        for (int column : IntStream.range(0, wanted.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> wanted[i]))
                .toList()) {
            widths[column] = Math.min(wanted[column], left / waiting--);
            left -= widths[column];
        }
        return widths;
    }

    /** Returns the height that it takes. */
    private int place(Words words, TextLayout layout, int x, int top, int room) {
        layout.setWidth(Math.max(room, 1));
        Piece piece = new Piece(words, layout, x, top, layout.getBounds().height);
        pieces.add(piece);
        return piece.height();
    }

    private TextLayout layout(Words words, Font font) {
        TextLayout layout = new TextLayout(owner.getDisplay());
        layout.setFont(font);
        layout.setSpacing(3);
        layout.setText(words.text());
        words.spans().forEach(span -> layout.setStyle(style(span), span.start(), span.end() - 1));
        return layout;
    }

    private TextStyle style(Words.Span span) {
        TextStyle style = new TextStyle();
        int emphasis = (span.marks().contains(Words.Mark.BOLD) ? SWT.BOLD : 0)
                | (span.marks().contains(Words.Mark.ITALIC) ? SWT.ITALIC : 0);
        if (span.marks().contains(Words.Mark.CODE)) {
            style.font = code;
            style.background = Look.shade(owner, 0.06);
        } else if (emphasis != 0) {
            style.font = Look.font(emphasis, 0);
        }
        if (!span.link().isEmpty()) {
            style.foreground = Look.accent(owner);
            style.underline = true;
        }
        return style;
    }
}
