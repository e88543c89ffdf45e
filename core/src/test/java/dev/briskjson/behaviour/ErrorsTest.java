package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.NamingPolicy;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ErrorsTest extends OnEveryEngine {
    record Line(String sku, int quantity) {}

    record Order(List<Line> orderLines) {}

    @Test
    void anErrorHasItsPathLineAndColumn() {
        String text = json("{\r\n 'order_lines': [{}, {},\r\n  {'sku': 'é😀', 'quantity': 'secret'}]}");
        JsonSerializer json = web(options -> options.propertyNaming(NamingPolicy.SNAKE_CASE));
        JsonReadException error =
                catchThrowableOfType(JsonReadException.class, () -> json.deserialize(text, Order.class));
        assertThat(error)
                .hasMessage("expected an integer but found a string at $.order_lines[2].quantity (line 3, column 29)");
        assertThat(List.of(error.path(), error.line(), error.column()))
                .isEqualTo(List.of("$.order_lines[2].quantity", 3L, 29L));
    }

    @Test
    void commonSlipsAreNamed() {
        assertLineError(
                "{/* a */}",
                "expected a name in double quotes but found a comment; remove it, or turn on read.comments at $ (line 1, column 2)");
        assertLineError(
                "{'sku':'a',}",
                "expected a name in double quotes but found a trailing comma; remove it, or turn on read.trailing-commas at $ (line 1, column 12)");
        assertLineError(
                "{sku:1}", "expected a name in double quotes but found text without quotes at $ (line 1, column 2)");
        assertLineError("{'sku':'a' 'quantity':1}", "expected ',' or '}' but found a string at $ (line 1, column 12)");
        assertLineError("{'sku' 'a'}", "expected ':' but found a string at $.sku (line 1, column 8)");
        assertLineError("{} {}", "expected the end of the input but found an object at $ (line 1, column 4)");
        assertLineError(" ", "expected an object but found no content at $ (line 1, column 2)");
        assertLineError("[]", "expected an object but found an array at $ (line 1, column 1)");
        assertReadError(
                web(),
                "[1,]",
                int[].class,
                "expected an integer but found a trailing comma; remove it, or turn on read.trailing-commas at $[1] (line 1, column 4)");
        assertThatThrownBy(() -> web().deserialize("{'sku':1}", Line.class))
                .hasMessage(
                        "expected a name in double quotes but found single quotes; JSON needs double quotes at $ (line 1, column 2)");
    }

    @Test
    void aBodyCutOffAnywhereSaysSo() {
        byte[] whole = json("{'orderLines':[{'sku':'a\\n\\u00e9é😀','quantity':-12,'x':[true,null,1.5e3]},null]}")
                .getBytes(StandardCharsets.UTF_8);
        JsonSerializer json = web();
        for (Class<?> type : List.of(Order.class, Object.class)) {
            for (int length = 1; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> json.deserialize(cut, type))
                        .as(new String(cut, StandardCharsets.UTF_8))
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining("cut off");
            }
        }
    }

    @Test
    void noErrorQuotesAValueOrAClass() {
        for (String value : List.of(
                "secret",
                "'secret\\x'",
                "'secret\\u12'",
                "'secret\n'",
                "'secret'",
                "1secret",
                "['secret']",
                "nullsecret")) {
            assertThatThrownBy(() -> web().deserialize(json("{'quantity':" + value + "}"), Line.class))
                    .isInstanceOf(JsonReadException.class)
                    .message()
                    .doesNotContain("secret", "Line", "java");
        }
    }

    @Test
    void namesInAPathAreEscapedAndCutShort() {
        Type type = new TypeRef<Map<String, Integer>>() {}.type();
        assertReadError(
                web(),
                "{'a.b\\n':[]}",
                type,
                "expected an integer but found an array at $['a.b\\u000A'] (line 1, column 10)");
        JsonReadException error = catchThrowableOfType(
                JsonReadException.class, () -> web().deserialize(json("{'" + "n".repeat(5000) + "':[]}"), type));
        assertThat(error.path()).contains("nnn...").hasSizeLessThan(100);
    }

    @Test
    void theDepthLimitHoldsBothWays() {
        JsonSerializer json = web(options -> options.maxDepth(2));
        assertRoundTrip(json, List.of(List.of()), Object.class, "[[]]");
        assertReadError(
                json,
                "[[[]]]",
                Object.class,
                "the input is nested deeper than 2 levels (limits.max-depth) at $[0][0] (line 1, column 3)");
        assertReadError(
                json,
                "{'x':[[]]}",
                Line.class,
                "the input is nested deeper than 2 levels (limits.max-depth) at $.x[0] (line 1, column 7)");
        assertThatThrownBy(() -> json.serialize(new int[1][1][1]))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("the value is nested deeper than 2 levels (limits.max-depth) at $[0][0]");
    }

    @Test
    void theSizeLimitCountsBytesAtEveryDoor() {
        JsonSerializer json = web(options -> options.maxDocumentSize(4));
        assertThat(json.deserialize("\"é\"", String.class)).isEqualTo("é");
        String text = "\"é1\"";
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (Supplier<String> reading : List.<Supplier<String>>of(
                () -> json.deserialize(text, String.class),
                () -> json.deserialize(bytes, String.class),
                () -> json.deserialize(new StringReader(text), String.class),
                () -> json.deserialize(new ByteArrayInputStream(bytes), String.class))) {
            assertThatThrownBy(reading::get)
                    .isInstanceOf(JsonTooLargeException.class)
                    .hasMessageContaining("limits.max-document-size");
        }
    }

    @Test
    void aCycleShowsThePathThatLoops() {
        List<Object> list = new ArrayList<>();
        list.add(Map.of("back", list));
        assertThatThrownBy(() -> web().serialize(Map.of("all", list)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("found a cycle (write.cycles): the value of $.all appears again at $.all[0].back");
    }

    private void assertLineError(String text, String message) {
        assertReadError(web(), text, Line.class, message);
    }
}
