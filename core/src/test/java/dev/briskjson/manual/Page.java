package dev.briskjson.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A page of the manual, whose Java blocks are compiled and run as they stand. A block may mix type declarations, which
 * start in the first column, with statements. The public API and the usual JDK packages are imported, and {@code json}
 * is a serializer with the web preset unless the block declares its own. An expression on one line is checked by a
 * comment after it or below it:
 *
 * <pre>{@code
 * json.serialize(List.of(1)); // => [1]
 * json.deserialize("x", int.class);
 * // throws expected an integer but found text without quotes at $ (line 1, column 1)
 * }</pre>
 */
public final class Page {
    private static final Pattern BLOCK =
            Pattern.compile("^#+ ([^\n]*)$|^```java\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern DECLARATION = Pattern.compile(
            "^(?:@|(?:sealed |final |abstract )?(?:record|class|interface|enum) )(?:.*\\}$|(?s:.*?)^(?=\\S).*\\}$)",
            Pattern.MULTILINE);
    private static final Pattern CHECK = Pattern.compile("^(.*);\\s*// (=>|throws) (.*)$", Pattern.MULTILINE);
    private static final Pattern UNREAD_CHECK = Pattern.compile("//\\s*(=>|throws)");
    private static final List<String> IMPORTS = List.of(
            "dev.briskjson",
            "dev.briskjson.annotation",
            "dev.briskjson.convert",
            "dev.briskjson.error",
            "dev.briskjson.options",
            "dev.briskjson.stream",
            "dev.briskjson.value",
            "java.io",
            "java.nio.charset",
            "java.math",
            "java.time",
            "java.util");

    private final String text;

    private Page(String text) {
        this.text = text;
    }

    /** Reads a file of the docs folder. */
    public static Page named(String file) throws IOException {
        return of(Files.readString(Path.of("..", "docs", file)));
    }

    static Page of(String markdown) {
        return new Page(markdown.replace("\r\n", "\n"));
    }

    public String text() {
        return text;
    }

    /** Returns a test for each Java block, named after its heading; the blocks may also use the given packages. */
    public List<DynamicTest> examples(String... morePackages) {
        StringBuilder source = new StringBuilder("import static org.assertj.core.api.Assertions.*;\n");
        Stream.concat(IMPORTS.stream(), Stream.of(morePackages))
                .forEach(name -> source.append("import " + name + ".*;\n"));
        List<String> headings = new ArrayList<>();
        String heading = "top";
        for (Matcher part = BLOCK.matcher(text); part.find(); ) {
            if (part.group(1) != null) {
                heading = part.group(1);
            } else {
                source.append(asType("Example" + headings.size(), part.group(2)));
                headings.add(heading);
            }
        }
        assertThat(headings).as("Java blocks").isNotEmpty();
        ClassLoader loader = CompiledSource.load("Examples", source.toString());
        return IntStream.range(0, headings.size())
                .mapToObj(i -> DynamicTest.dynamicTest(headings.get(i), () -> run(loader.loadClass("Example" + i))))
                .toList();
    }

    private static String asType(String name, String block) {
        String declarations = DECLARATION
                .matcher(block)
                .results()
                .map(type -> "static " + type.group())
                .collect(Collectors.joining("\n"));
        String statements = CHECK.matcher(DECLARATION.matcher(block).replaceAll(""))
                .replaceAll(check -> Matcher.quoteReplacement(asAssertion(check)));
        assertThat(statements).as("a check must follow an expression").doesNotContainPattern(UNREAD_CHECK);
        return "class " + name + " {\nstatic JsonSerializer json = JsonSerializer.of(JsonOptions.web());\n"
                + declarations + "\npublic static void run() throws Exception {\n" + statements + "}\n}\n";
    }

    private static String asAssertion(MatchResult check) {
        String expected = '"' + check.group(3).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        return check.group(2).equals("throws")
                ? "assertThatThrownBy(() -> " + check.group(1) + ").hasMessage(" + expected + ");"
                : "assertThat(String.valueOf((Object) (" + check.group(1) + "))).isEqualTo(" + expected + ");";
    }

    private static void run(Class<?> example) throws Throwable {
        Method run = example.getMethod("run");
        run.setAccessible(true);
        try {
            run.invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
