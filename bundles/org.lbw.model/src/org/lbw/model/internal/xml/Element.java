package org.lbw.model.internal.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lbw.model.internal.source.Origin;

/** An XML element as it was read, before it has a meaning. Migrations change these. */
final class Element {
    /** An attribute's value, and the line of its name. */
    record Value(String text, int line) {}

    /** A name in a namespace, and how it was written. The namespace is empty if its prefix is not declared. */
    record Name(String namespace, String local, String written) {}

    /** A comment, and where it stands in relation to the element. */
    record Comment(Origin.Place place, String text) {}

    final int line;
    final Map<String, Value> attributes = new LinkedHashMap<>();
    final List<Element> children = new ArrayList<>();
    final List<Comment> comments = new ArrayList<>();
    Name name;

    /** The value of xsi:type. */
    @Nullable
    Name type;

    Element(Name name, int line) {
        this.name = name;
        this.line = line;
    }
}
