package dev.briskjson.behaviour;

import dev.briskjson.JsonSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The file of what the release wrote. Each JSON text follows a heading, and is left out where it equals the web preset's. */
final class Recording {
    /** The processor's module runs these tests too, so the path holds from either module. */
    private static final Path FILE = Path.of("../core/src/test/resources/release/written.txt");

    private static final String HEADING = "## ";

    private final Map<String, String> texts = new HashMap<>();

    Recording() {
        try {
            Pattern.compile(HEADING + "([^\n]+)\n(.*?)\n\n", Pattern.DOTALL)
                    .matcher(Files.readString(FILE).replace("\r\n", "\n"))
                    .results()
                    .forEach(entry -> texts.put(entry.group(1), entry.group(2)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String of(ReleasedCase each) {
        return Objects.requireNonNull(
                texts.getOrDefault(each.toString(), texts.get(each.sample() + " under web")), "not recorded");
    }

    /** Records anew. Run it in core's folder, with the release's jar on the class path in place of today's classes. */
    public static void main(String[] arguments) throws IOException {
        Map<String, String> underWeb = new HashMap<>();
        StringBuilder file = new StringBuilder();
        for (ReleasedCase each : ReleasedCases.all()) {
            String text =
                    JsonSerializer.of(each.options()).serialize(each.value().get(), each.type());
            if (!text.equals(underWeb.get(each.sample()))) {
                file.append(HEADING).append(each).append('\n').append(text).append("\n\n");
            }
            if (each.form().equals("web")) {
                underWeb.put(each.sample(), text);
            }
        }
        Files.writeString(FILE, file);
    }
}
