package dev.briskjson.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table that also lines up as plain text: a column of titles, then columns of figures. */
final class MarkdownTable {

    private final List<List<String>> lines = new ArrayList<>();

    MarkdownTable(List<String> headings) {
        add("", headings);
    }

    void add(String title, List<String> cells) {
        lines.add(Stream.concat(Stream.of(title), cells.stream()).toList());
    }

    @Override
    public String toString() {
        List<StringBuilder> text =
                lines.stream().map(line -> new StringBuilder("|")).collect(Collectors.toCollection(ArrayList::new));
        StringBuilder rule = new StringBuilder("|");
        for (int column = 0; column < lines.get(0).size(); column++) {
            int width = width(column);
            rule.append(' ').append("-".repeat(width - 1)).append(column == 0 ? "- |" : ": |");
            String format = (column == 0 ? " %-" : " %") + width + "s |";
            for (int line = 0; line < lines.size(); line++) {
                text.get(line).append(format.formatted(lines.get(line).get(column)));
            }
        }
        text.add(1, rule);
        return String.join("\n", text) + "\n";
    }

    private int width(int column) {
        return lines.stream().mapToInt(line -> line.get(column).length()).reduce(3, Math::max);
    }
}
