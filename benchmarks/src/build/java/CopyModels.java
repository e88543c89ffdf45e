import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A step of the build that writes the models again in other styles, each in a package of its own, so that they are kept
 * in one place. ModelStyleTest checks that no type or member is missed.
 */
final class CopyModels {
    private static final String PACKAGE = "dev.briskjson.benchmarks.model";
    private static final String JACKSON = "@com.fasterxml.jackson.annotation.";

    private static final Pattern TYPE = Pattern.compile("public (?=(static )?(class|record|enum) )");
    private static final Pattern OBJECT_TYPE = Pattern.compile("public (static )?(class|record) ");
    private static final Pattern FIELD = Pattern.compile("private [^;(]+ (\\w+);");
    private static final Pattern RECORD_HEADER = Pattern.compile("(?<=record )(\\w+\\()([^)]*)");
    private static final Pattern COMPONENT = Pattern.compile("(?:@\\w+ )?[\\w.]+(?:<.*?>)?[\\[\\]]* (\\w+)");

    private CopyModels() {}

    /** Takes the root of the sources and the root of the copies. */
    public static void main(String[] arguments) throws IOException {
        String folder = PACKAGE.replace('.', '/');
        Path copies = Path.of(arguments[1], folder);
        try (DirectoryStream<Path> models = Files.newDirectoryStream(Path.of(arguments[0], folder), "[A-Z]*.java")) {
            for (Path model : models) {
                copy(model, copies, "packageprivate", CopyModels::packagePrivate);
                copy(model, copies, "annotated", CopyModels::withJacksonAnnotations);
                copy(model, copies, "snakecase", CopyModels::withSnakeCaseForDslJson);
            }
        }
    }

    private static String packagePrivate(String source) {
        return TYPE.matcher(withoutDslJson(source)).replaceAll("");
    }

    private static String withJacksonAnnotations(String source) {
        String named = annotateMembers(withoutDslJson(source), name -> JACKSON + "JsonProperty(\"" + name + "\")");
        return OBJECT_TYPE.matcher(named).replaceAll(JACKSON + "JsonIgnoreProperties(ignoreUnknown = true) $0");
    }

    private static String withSnakeCaseForDslJson(String source) {
        return annotateMembers(source, name -> {
            String snakeCase = name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            return "@com.dslplatform.json.JsonAttribute(name = \"" + snakeCase + "\")";
        });
    }

    private static String withoutDslJson(String source) {
        return source.replace("@CompiledJson\n", "");
    }

    private static String annotateMembers(String source, UnaryOperator<String> annotationForName) {
        return RECORD_HEADER
                .matcher(annotate(FIELD, source, annotationForName))
                .replaceAll(header -> "$1" + annotate(COMPONENT, header.group(2), annotationForName));
    }

    private static String annotate(Pattern member, String text, UnaryOperator<String> annotationForName) {
        return member.matcher(text).replaceAll(found -> annotationForName.apply(found.group(1)) + " $0");
    }

    private static void copy(Path model, Path copies, String style, UnaryOperator<String> edit) throws IOException {
        String source = Files.readString(model).replace("\r\n", "\n");
        String text = edit.apply(source.replace("package " + PACKAGE, "package " + PACKAGE + "." + style));
        Path file = Files.createDirectories(copies.resolve(style)).resolve(model.getFileName());
        // Touching an unchanged file would have the whole module compiled again.
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.writeString(file, text);
        }
    }
}
