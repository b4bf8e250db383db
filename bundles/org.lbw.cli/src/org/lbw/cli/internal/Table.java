package org.lbw.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text, shown in aligned columns or as Markdown. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    Table row(String... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> cell.replaceAll("[\\s\\p{Cntrl}]+", " ").strip())
                .toList());
        return this;
    }

    void print(PrintWriter out, String indent) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .repeat(' ', Math.max(0, widths[i] - row.get(i).length()) + 2);
            }
            out.println(line.toString().stripTrailing());
        }
    }

    /** The first row is the heading. */
    void printMarkdown(PrintWriter out) {
        for (int i = 0; i < rows.size(); i++) {
            out.println(rows.get(i).stream()
                    .map(cell -> cell.replaceAll("[\\\\|*<>`\\[&]|(?<!\\w)_", "\\\\$0"))
                    .collect(Collectors.joining(" | ", "| ", " |")));
            if (i == 0) {
                out.println("| --- ".repeat(rows.getFirst().size()) + "|");
            }
        }
    }
}
