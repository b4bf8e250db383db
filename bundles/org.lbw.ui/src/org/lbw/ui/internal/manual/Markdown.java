package org.lbw.ui.internal.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns GitHub's Markdown into blocks. */
final class Markdown extends AbstractVisitor {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final List<Block> blocks = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private int depth;
    private String bullet = "";

    private Markdown() {}

    static List<Block> parse(String source) {
        Markdown reader = new Markdown();
        PARSER.parse(source).accept(reader);
        return List.copyOf(reader.blocks);
    }

    @Override
    public void visit(Heading heading) {
        Words words = words(heading);
        String name = words.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(name, 1, Integer::sum) - 1;
        blocks.add(new Block.Title(heading.getLevel(), earlier == 0 ? name : name + "-" + earlier, words));
    }

    /** Pictures come after the paragraph that holds them. */
    @Override
    public void visit(Paragraph paragraph) {
        Words words = words(paragraph);
        if (!words.text().isBlank()) {
            blocks.add(new Block.Prose(depth, bullet, words));
            bullet = "";
        }
        visitChildren(paragraph);
    }

    @Override
    public void visit(Image image) {
        blocks.add(new Block.Picture(image.getDestination(), words(image).text()));
    }

    @Override
    public void visit(ListItem item) {
        bullet = item.getParent() instanceof OrderedList list
                ? list.getMarkerStartNumber() + children(list).indexOf(item) + "."
                : "•";
        indented(item);
    }

    @Override
    public void visit(BlockQuote quote) {
        indented(quote);
    }

    @Override
    public void visit(FencedCodeBlock code) {
        blocks.add(new Block.Listing(depth, code.getLiteral().stripTrailing()));
    }

    @Override
    public void visit(IndentedCodeBlock code) {
        blocks.add(new Block.Listing(depth, code.getLiteral().stripTrailing()));
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof TableBlock) {
            blocks.add(new Block.Table(children(block).stream()
                    .flatMap(headOrBody -> children(headOrBody).stream())
                    .map(row -> children(row).stream().map(Markdown::words).toList())
                    .toList()));
        }
        visitChildren(block);
    }

    private void indented(Node node) {
        depth++;
        visitChildren(node);
        depth--;
    }

    private static Words words(Node parent) {
        StringBuilder text = new StringBuilder();
        List<Words.Span> spans = new ArrayList<>();
        children(parent).forEach(child -> collect(child, Set.of(), "", text, spans));
        return new Words(text.toString(), List.copyOf(spans));
    }

    private static void collect(
            Node node, Set<Words.Mark> outer, String outerLink, StringBuilder text, List<Words.Span> spans) {
        Set<Words.Mark> marks = new HashSet<>(outer);
        mark(node).ifPresent(marks::add);
        String link = node instanceof Link own ? own.getDestination() : outerLink;
        int start = text.length();
        text.append(literal(node));
        if (text.length() > start) {
            spans.add(new Words.Span(start, text.length(), Set.copyOf(marks), link));
        }
        if (!(node instanceof Image)) {
            children(node).forEach(child -> collect(child, marks, link, text, spans));
        }
    }

    private static Optional<Words.Mark> mark(Node node) {
        return switch (node) {
            case StrongEmphasis _ -> Optional.of(Words.Mark.BOLD);
            case Emphasis _ -> Optional.of(Words.Mark.ITALIC);
            case Code _ -> Optional.of(Words.Mark.CODE);
            default -> Optional.empty();
        };
    }

    private static String literal(Node node) {
        return switch (node) {
            case Text text -> text.getLiteral();
            case Code code -> code.getLiteral();
            case HtmlInline html -> html.getLiteral().matches("<br ?/?>") ? "\n" : html.getLiteral();
            case SoftLineBreak _ -> " ";
            case HardLineBreak _ -> "\n";
            default -> "";
        };
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
