package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.value.Raw;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RawTest extends OnEveryEngine {
    record Event(
            String id,
            @JsonIgnore(when = JsonIgnore.When.WRITING) String secret) {}

    record Batch(List<Raw<Event>> events) {}

    private static final TypeRef<Raw<Event>> RAW = new TypeRef<>() {};

    @Test
    void theBytesOfADocumentAreAsTheyWereSent() {
        JsonSerializer json = web(options -> options.allowComments(true));
        String text = json(" /* signed */ { 'id' : '\\u0041', 'other': 1.0 }\n");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            byte[] sent = text.getBytes(charset);
            assertThat(List.of(json.deserialize(sent, RAW), json.deserialize(new ByteArrayInputStream(sent), RAW)))
                    .containsOnly(Raw.of(sent, new Event("A", null)));
        }
        assertThat(json.deserialize(text, RAW).bytes())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(text);
    }

    @Test
    void insideADocumentItHasItsOwnText() {
        Batch batch = web().deserialize(json("{'events':[ {'id': 'a'} ,null]}"), Batch.class);
        assertThat(batch.events())
                .containsExactly(
                        Raw.of(json("{'id': 'a'}").getBytes(StandardCharsets.UTF_8), new Event("a", null)), null);
    }

    @Test
    void itIsWrittenAsItsValueAndRefusedAsThat() {
        assertThat(web().serialize(web().deserialize(json("{'id':'a','secret':'s'}"), RAW), RAW))
                .isEqualTo(json("{'id':'a'}"));
        assertReadError(
                web(), "{'id':[]}", RAW.type(), "expected a string but found an array at $.id (line 1, column 7)");
        assertThat(web().schema(RAW, SchemaFor.READING)).isEqualTo(web().schema(Event.class, SchemaFor.READING));
    }
}
