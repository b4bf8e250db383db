package org.lbw.ui.internal.manual;

import java.util.List;

/** One of the things that a page has below each other. */
sealed interface Block {
    /** All its text, in reading order. */
    List<Words> words();

    record Title(int level, String anchor, Words text) implements Block {
        @Override
        public List<Words> words() {
            return List.of(text);
        }
    }

    /** The depth is the number of lists and quotes around it; only the first paragraph of an item has a bullet. */
    record Prose(int depth, String bullet, Words text) implements Block {
        @Override
        public List<Words> words() {
            return List.of(text);
        }
    }

    record Listing(int depth, String text) implements Block {
        @Override
        public List<Words> words() {
            return List.of(Words.plain(text));
        }
    }

    record Picture(String source, String caption) implements Block {
        @Override
        public List<Words> words() {
            return List.of();
        }
    }

    /** The first row is the header, and all are equally long. */
    record Table(List<List<Words>> rows) implements Block {
        @Override
        public List<Words> words() {
            return rows.stream().flatMap(List::stream).toList();
        }
    }
}
