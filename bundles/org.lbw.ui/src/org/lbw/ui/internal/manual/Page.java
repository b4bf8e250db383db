package org.lbw.ui.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown file of the manual. */
record Page(Path file, List<Block> blocks) {
    /** Where a link leads. The anchor is empty for the top of a page. */
    record Target(Path file, String anchor) {}

    static Page read(Path file) throws IOException {
        return new Page(file.toAbsolutePath().normalize(), Markdown.parse(Files.readString(file)));
    }

    String title() {
        return titles().stream()
                .findFirst()
                .map(title -> title.text().text())
                .orElse(String.valueOf(file.getFileName()));
    }

    List<Block.Title> titles() {
        return blocks.stream()
                .filter(Block.Title.class::isInstance)
                .map(Block.Title.class::cast)
                .toList();
    }

    /** The addresses of its links and pictures, as they are written. */
    List<String> links() {
        return blocks.stream()
                .flatMap(block -> block instanceof Block.Picture picture
                        ? Stream.of(picture.source())
                        : block.words().stream()
                                .flatMap(words -> words.spans().stream())
                                .map(Words.Span::link))
                .filter(link -> !link.isEmpty())
                .toList();
    }

    /** Empty for an address with a scheme, such as one on the web. */
    Optional<Target> resolve(String link) {
        if (link.matches("\\p{Alpha}[\\w+.-]*:.*")) {
            return Optional.empty();
        }
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize();
        return Optional.of(new Target(target, parts.length > 1 ? parts[1] : ""));
    }

    boolean mentions(String phrase) {
        Pattern pattern = pattern(phrase);
        return blocks.stream()
                .flatMap(block -> block.words().stream())
                .anyMatch(words -> pattern.matcher(words.text()).find());
    }

    /** What a search for a phrase matches. */
    static Pattern pattern(String phrase) {
        return Pattern.compile(phrase, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
