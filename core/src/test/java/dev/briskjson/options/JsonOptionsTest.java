package dev.briskjson.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.manual.Page;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonOptionsTest {
    /** Property, builder method, meaning, and the values under web, general and strict. */
    private static final Pattern ROW = Pattern.compile(
            "^\\| `([a-z.-]+)` \\| `(\\w+)` \\|[^|]*\\|([^|]*)\\|([^|]*)\\|([^|]*)\\|$", Pattern.MULTILINE);

    private static List<MatchResult> documented() throws IOException {
        return ROW.matcher(Page.named("options.md").text()).results().toList();
    }

    @Test
    void theManualListsEveryOptionWithItsValueInEachPreset() throws IOException {
        List<JsonOptions> presets = List.of(JsonOptions.web(), JsonOptions.general(), JsonOptions.strict());
        for (int i = 0; i < presets.size(); i++) {
            Map<String, String> expected = new HashMap<>();
            for (MatchResult row : documented()) {
                String cell = row.group(row.group(3 + i).isBlank() ? 3 : 3 + i).strip();
                expected.put(
                        row.group(1),
                        switch (cell) {
                            case "none" -> "null";
                            case "64MB" -> String.valueOf(64 << 20);
                            default -> cell;
                        });
            }
            assertThat(properties(presets.get(i))).isEqualTo(expected);
        }
    }

    @Test
    void eachBuilderMethodChangesItsOwnPropertyAndNoOther() throws Exception {
        JsonOptions web = JsonOptions.web();
        for (MatchResult row : documented()) {
            Method getter = JsonOptions.class.getMethod(row.group(2));
            Object value = otherThan(getter.invoke(web));
            JsonOptions.Builder builder = web.toBuilder();
            JsonOptions.Builder.class
                    .getMethod(row.group(2), getter.getReturnType())
                    .invoke(builder, value);
            JsonOptions changed = builder.build();

            assertThat(getter.invoke(changed)).isEqualTo(value);
            assertThat(changed)
                    .isNotEqualTo(web)
                    .isEqualTo(changed.toBuilder().build())
                    .hasSameHashCodeAs(builder.build());
            Map<String, String> differences = properties(changed);
            differences.entrySet().removeAll(properties(web).entrySet());
            assertThat(differences).containsOnlyKeys(row.group(1));
        }
    }

    @Test
    void builtOptionsDoNotFollowTheirBuilder() {
        JsonOptions.Builder builder = JsonOptions.web().toBuilder().indent(2);
        JsonOptions built = builder.build();
        builder.indent(4);
        assertThat(built.indent()).isEqualTo(2);
        assertThat(JsonOptions.web().indent()).isZero();
    }

    @Test
    void aWrongValueNamesItsProperty() {
        JsonOptions.Builder builder = JsonOptions.web().toBuilder();
        assertThatThrownBy(() -> builder.indent(65)).hasMessage("write.indent must be at most 64 but is 65");
        assertThatThrownBy(() -> builder.maxDepth(0)).hasMessage("limits.max-depth must be at least 1 but is 0");
        assertThatThrownBy(() -> builder.omit(null))
                .isInstanceOf(NullPointerException.class)
                .hasMessage("write.omit");
    }

    private static Object otherThan(Object value) {
        if (value instanceof Enum<?> constant) {
            return Stream.of(constant.getDeclaringClass().getEnumConstants())
                    .filter(other -> other != constant)
                    .findFirst()
                    .orElseThrow();
        }
        if (value instanceof Boolean flag) {
            return !flag;
        }
        if (value instanceof Long) {
            return 7L;
        }
        return value == null ? Locale.GERMANY : 7;
    }

    private static Map<String, String> properties(JsonOptions options) {
        return Pattern.compile("([a-z.-]+)=(\\w+)")
                .matcher(options.toString())
                .results()
                .collect(Collectors.toMap(
                        pair -> pair.group(1),
                        pair -> pair.group(2).toLowerCase(Locale.ROOT).replace('_', '-')));
    }
}
