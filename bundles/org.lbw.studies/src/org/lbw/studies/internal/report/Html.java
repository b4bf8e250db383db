package org.lbw.studies.internal.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;

/** A page under construction. Text gets into it escaped, and in no other way. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Adds markup of our own, with each {@code %s} replaced by a text. */
    Html add(String markup, Object... texts) {
        page.append(String.format(
                Locale.ROOT,
                markup,
                Arrays.stream(texts).map(text -> escaped(text.toString())).toArray()));
        return this;
    }

    void picture(byte[] png, String caption) {
        add(
                "<figure><img alt=\"%s\" src=\"data:image/png;base64,%s\"><figcaption>%s</figcaption></figure>\n",
                caption, Base64.getEncoder().encodeToString(png), caption);
    }

    void table(List<String> headings, List<List<String>> rows) {
        add("<div class=\"wide\"><table>\n<thead><tr>");
        headings.forEach(heading -> add("<th>%s</th>", heading));
        add("</tr></thead>\n");
        for (List<String> row : rows) {
            add("<tr>");
            row.forEach(cell -> add("<td>%s</td>", cell));
            add("</tr>\n");
        }
        add("</table></div>\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
