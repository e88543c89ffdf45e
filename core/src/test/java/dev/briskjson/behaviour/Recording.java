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

/** The file of what a release wrote. Each JSON text follows a heading, and is left out where it equals the web preset's. */
final class Recording {
    /** The processor's module runs these tests too, so the path holds from either module. */
    private static final Path FOLDER = Path.of("../core/src/test/resources/release");

    private static final String HEADING = "## ";

    private final Map<String, String> texts = new HashMap<>();

    Recording(Release release) {
        try {
            Pattern.compile(HEADING + "([^\n]+)\n(.*?)\n\n", Pattern.DOTALL)
                    .matcher(Files.readString(FOLDER.resolve(release.file)).replace("\r\n", "\n"))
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

    /**
     * Records anew for the {@link Release} that the argument names. Run it in core's folder, with that release's jar on the class
     * path in place of today's classes.
     */
    public static void main(String[] arguments) throws IOException {
        Release release = Release.valueOf(arguments[0]);
        Map<String, String> underWeb = new HashMap<>();
        StringBuilder file = new StringBuilder();
        for (ReleasedCase each : release.cases()) {
            String text =
                    JsonSerializer.of(each.options()).serialize(each.value().get(), each.type());
            if (!text.equals(underWeb.get(each.sample()))) {
                file.append(HEADING).append(each).append('\n').append(text).append("\n\n");
            }
            if (each.form().equals("web")) {
                underWeb.put(each.sample(), text);
            }
        }
        Files.writeString(FOLDER.resolve(release.file), file);
    }
}
