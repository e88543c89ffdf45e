package dev.briskjson.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class JsonTextTest {
    @Test
    void changesOnlyTheLayout() {
        String compact = "{\"a\":[1.0E0,{}],\"a\":\"\\u0041 é\"}";
        String pretty = "{\n  \"a\": [\n    1.0E0,\n    {}\n  ],\n  \"a\": \"\\u0041 é\"\n}";

        assertThat(JsonText.prettyPrint(compact)).isEqualTo(pretty);
        assertThat(JsonText.minify(pretty)).isEqualTo(compact);
    }

    @Test
    void followsTheOptions() {
        JsonOptions options = JsonOptions.general().toBuilder()
                .allowComments(true)
                .indent(1)
                .escape(Escape.ASCII)
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        JsonText.format(new ByteArrayInputStream("[/* c */\"é\"]".getBytes(StandardCharsets.UTF_8)), out, options);

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("[\n \"\\u00E9\"\n]");
    }

    @Test
    void refusesWhatIsNotJson() {
        assertThatThrownBy(() -> JsonText.minify("[1 2]"))
                .isInstanceOf(JsonReadException.class)
                .hasMessage("expected ',' or ']' but found a number at $ (line 1, column 4)");
    }
}
