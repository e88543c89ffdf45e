package dev.briskjson.models.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The text of one nested type. */
final class TypeSource {
    private final String header;
    private final List<String> annotations = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    TypeSource(String header) {
        this.header = header;
    }

    void annotate(String annotation) {
        annotations.add(annotation + "\n");
    }

    void add(String line) {
        lines.add(line);
    }

    @Override
    public String toString() {
        return String.join("", annotations) + header + " {\n"
                + lines.stream().map(line -> line.indent(4)).collect(Collectors.joining()) + "}\n";
    }
}
