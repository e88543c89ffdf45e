package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.Escape;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextTest extends OnEveryEngine {
    record Note(String text, List<Integer> marks) {}

    private static final Note NOTE = new Note("é€😀", List.of(1));
    private static final String TEXT = json("{'text':'é€😀','marks':[1]}");
    private static final String MARK = "\uFEFF";

    @Test
    void everyWayOutGivesTheSameText() {
        JsonSerializer json = web();
        TypeRef<Note> type = new TypeRef<>() {};
        assertThat(List.of(json.serialize(NOTE), json.serialize(NOTE, Note.class), json.serialize(NOTE, type)))
                .containsOnly(TEXT);
        for (byte[] bytes : List.of(
                json.serializeToBytes(NOTE),
                json.serializeToBytes(NOTE, Note.class),
                json.serializeToBytes(NOTE, type))) {
            assertThat(bytes).asString(StandardCharsets.UTF_8).isEqualTo(TEXT);
        }
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        json.serialize(NOTE, stream);
        json.serialize(NOTE, Note.class, stream);
        json.serialize(NOTE, type, stream);
        StringWriter writer = new StringWriter();
        json.serialize(NOTE, writer);
        json.serialize(NOTE, Note.class, writer);
        json.serialize(NOTE, type, writer);
        assertThat(List.of(stream.toString(StandardCharsets.UTF_8), writer.toString()))
                .containsOnly(TEXT.repeat(3));
        assertRoundTrip(json, null, Note.class, "null");
    }

    @Test
    void everyWayInSkipsAByteOrderMark() {
        JsonSerializer json = web();
        TypeRef<Note> type = new TypeRef<>() {};
        for (String text : List.of(TEXT, MARK + TEXT)) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            assertThat(Arrays.<Note>asList(
                            json.deserialize(text, Note.class),
                            json.deserialize(text, type),
                            json.deserialize(text, type.type()),
                            json.deserialize(bytes, Note.class),
                            json.deserialize(bytes, type),
                            json.deserialize(bytes, type.type()),
                            json.deserialize(new ByteArrayInputStream(bytes), Note.class),
                            json.deserialize(new ByteArrayInputStream(bytes), type),
                            json.deserialize(new ByteArrayInputStream(bytes), type.type()),
                            json.deserialize(new StringReader(text), Note.class),
                            json.deserialize(new StringReader(text), type),
                            json.deserialize(new StringReader(text), type.type()),
                            json.reader(text).readValue(Note.class),
                            json.reader(bytes).readValue(Note.class),
                            json.reader(new ByteArrayInputStream(bytes)).readValue(Note.class)))
                    .containsOnly(NOTE);
        }
    }

    @Test
    void wideEncodingsAreDetected() {
        for (String name : List.of("UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE")) {
            Charset charset = Charset.forName(name);
            assertThat(web().deserialize(TEXT.getBytes(charset), Note.class)).isEqualTo(NOTE);
            assertThat(web().deserialize(new ByteArrayInputStream((MARK + TEXT).getBytes(charset)), Note.class))
                    .isEqualTo(NOTE);
            assertThat(web().deserialize("7".getBytes(charset), int.class)).isEqualTo(7);
        }
    }

    @Test
    void longTextSurvivesBufferBoundaries() {
        String text = "aé€😀\n<".repeat(30_000);
        for (Escape escape : Escape.values()) {
            JsonSerializer json = web(options -> options.escape(escape).indent(escape == Escape.HTML ? 2 : 0));
            StringWriter writer = new StringWriter();
            json.serialize(List.of(text), writer);
            assertThat(writer.toString()).isEqualTo(json.serialize(List.of(text)));
            assertThat(json.deserialize(new ByteArrayInputStream(json.serializeToBytes(List.of(text))), String[].class))
                    .containsExactly(text);
        }
    }

    @Test
    void invalidUtf8IsRefusedEvenWhereItIsSkipped() {
        // Each character stands for one byte: Latin-1, an overlong form, a surrogate, beyond Unicode, a cut-off
        // sequence.
        for (String bad :
                List.of("\u00e9", "\u00c0\u0080", "\u00ed\u00a0\u0080", "\u00f4\u0090\u0080\u0080", "\u00e2\u0082")) {
            for (String frame : List.of("{'text':'%'}", "{'unknown':'%'}", "{'%':1}")) {
                byte[] bytes = json(frame).replace("%", bad).getBytes(StandardCharsets.ISO_8859_1);
                assertThatThrownBy(() -> web().deserialize(bytes, Note.class))
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining("not valid UTF-8");
            }
        }
    }

    @Test
    void escapesAreMinimalByDefault() {
        assertRoundTrip(web(), "\"\\/\b\f\n\r\t\0<é", "'\\\"\\\\/\\b\\f\\n\\r\\t\\u0000<é'");
        assertThat(web().deserialize(json("'\\/\\u00E9\\ud83d\\ude00'"), String.class))
                .isEqualTo("/é😀");
    }

    @Test
    void aLoneSurrogateComesBackUnchanged() {
        String lone = "a" + (char) 0xD800 + "b" + (char) 0xDC00;
        assertRoundTrip(web(), lone, "'a\\uD800b\\uDC00'");
        assertThat(web().deserialize("\"" + lone + "\"", String.class)).isEqualTo(lone);
    }

    @Test
    void escapingReachesNamesAndValues() {
        Map<String, String> map = Map.of("<é", "&'>\u2028😀");
        assertThat(web(options -> options.escape(Escape.HTML)).serialize(map))
                .isEqualTo("{\"\\u003Cé\":\"\\u0026\\u0027\\u003E\\u2028😀\"}");
        assertThat(web(options -> options.escape(Escape.ASCII)).serialize(map))
                .isEqualTo("{\"<\\u00E9\":\"&'>\\u2028\\uD83D\\uDE00\"}");
    }

    @Test
    void indentingLeavesStringsAndEmptyContainersAlone() {
        assertThat(web(options -> options.indent(2))
                        .serialize(List.of(new Note("{\",:", List.of(1, 2)), Map.of(), List.of())))
                .isEqualTo("""
                [
                  {
                    "text": "{\\",:",
                    "marks": [
                      1,
                      2
                    ]
                  },
                  {},
                  []
                ]""");
    }

    @Test
    void commentsAndTrailingCommasAreReadOnRequest() {
        JsonSerializer json = web(options -> options.allowComments(true).allowTrailingCommas(true));
        byte[] bytes =
                json("// é\n{'text'/* , */:'/*a*/,]','marks':[1,/**/],}// end").getBytes(StandardCharsets.UTF_8);
        byte[] before = bytes.clone();
        assertThat(json.deserialize(bytes, Note.class)).isEqualTo(new Note("/*a*/,]", List.of(1)));
        assertThat(bytes).isEqualTo(before);
        assertReadError(json, "/*é*/[,]", int[].class, "expected an integer but found ',' at $[0] (line 1, column 7)");
        assertReadError(
                json,
                "1 /*",
                int.class,
                "expected the end of the input but found a comment that is never closed at $ (line 1, column 3)");
    }

    @Test
    void aFailingStreamIsNotBadInput() throws IOException {
        OutputStream closedOut = OutputStream.nullOutputStream();
        InputStream closedIn = InputStream.nullInputStream();
        closedOut.close();
        closedIn.close();
        assertThatThrownBy(() -> web().serialize(NOTE, closedOut)).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> web().deserialize(closedIn, Note.class)).isInstanceOf(UncheckedIOException.class);
    }
}
