package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The ways to read a stream that is neither a bare array nor flawless NDJSON. */
class ImportsTest extends OnEveryEngine {
    record Item(int id) {}

    /** Gives one byte at a time, so that every token is split. */
    private static InputStream input(String singleQuoted) {
        return new ByteArrayInputStream(json(singleQuoted).getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }
        };
    }

    private static void assertRefused(Stream<?> values, String message) {
        assertThatThrownBy(values::toList).isInstanceOf(JsonReadException.class).hasMessage(message);
    }

    @Test
    void valuesStandOneAfterAnother() {
        assertThat(web().deserializeValues(input("{\n  'id': 1\n}\n{'id':2}{'id':3} null"), Item.class))
                .containsExactly(new Item(1), new Item(2), new Item(3), null);
        assertThat(web().deserializeValues(input("1 2'a'true[3]4"), Object.class))
                .containsExactly(1, 2, "a", true, List.of(3), 4);
        assertThat(web().deserializeValues(input(" \n"), Item.class)).isEmpty();
        assertRefused(
                web().deserializeValues(input("{},\n{}"), Item.class),
                "expected a value but found ',' at $[1] (line 1, column 3)");
        assertRefused(
                web().deserializeValues(input("{}\n{'id':"), Item.class),
                "expected an integer but found the end of the input; the text is cut off at $[1].id (line 2, column 7)");
    }

    @Test
    void anArrayIsFoundInItsEnvelope() {
        String text =
                "{'items':[0],'meta':{'items':[{},[[]],'é\\u00e9\\'😀]',-1.5e3,null]},'d\\u0061ta':{'n':true,'items':[{'id':1},{'id':2}],'next':{'a':[]}},'end':0}";
        assertThat(web().deserializeArray(input(text), "/data/items", Item.class))
                .containsExactly(new Item(1), new Item(2));
        assertThat(web().deserializeArray(input("[[1],{'a/b':[2]},3]"), "/1/a~1b", Integer.class))
                .containsExactly(2);
        assertThat(web().deserializeArray(input("[1]"), "", Integer.class)).containsExactly(1);
        assertThat(web(options -> options.allowComments(true).allowTrailingCommas(true))
                        .deserializeArray(input("{'a':[1,/*]*/],'b':[2,],}"), "/b", Integer.class))
                .containsExactly(2);
        assertThat(web(options -> options.coerceSingleValueAsList(true))
                        .deserializeArray(input("{'a':{'id':1},'b':2}"), "/a", Item.class))
                .containsExactly(new Item(1));
    }

    @Test
    void theEnvelopeIsCheckedOnBothSides() {
        Map.of(
                        "{'a':{'b':[{'id':[]}]}}",
                                "expected an integer but found an array at $.a.b[0].id (line 1, column 18)",
                        "{'a':{'c':1}}", "the member \"b\" is missing at $.a (line 1, column 12)",
                        "{'a':{'b':null}}", "expected an array but found null at $.a.b (line 1, column 11)",
                        "{'a':5}", "expected an object but found a number at $.a (line 1, column 6)",
                        "{'x':[1 2],'a':{'b':[]}}", "expected ',' or ']' but found a number at $.x (line 1, column 9)",
                        "{'x':'\\q','a':{'b':[]}}", "the escape is not valid at $.x (line 1, column 7)",
                        "{'a':{'b':[]}",
                                "expected ',' or '}' but found the end of the input; the text is cut off at $ (line 1, column 14)",
                        "{'a':{'b':[],'b':[]}}", "the member appears twice at $.a.b (line 1, column 18)",
                        "{'a':{'b':[]}} 1", "expected the end of the input but found a number at $ (line 1, column 16)")
                .forEach((text, message) ->
                        assertRefused(web().deserializeArray(input(text), "/a/b", Item.class), message));
        assertRefused(
                web(options -> options.maxDepth(2)).deserializeArray(input("{'x':[[]],'a':[]}"), "/a", Item.class),
                "the input is nested deeper than 2 levels (limits.max-depth) at $.x (line 1, column 7)");
        assertThatThrownBy(() -> web().deserializeArray(input("[]"), "a", Item.class))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theSizeLimitIsForEachElementAndNotForTheEnvelope() {
        String text = "{'" + "n".repeat(40_000) + "':'" + "é".repeat(40_000) + "','rows':[" + "1,".repeat(40_000)
                + "1],'a':[{'id':1}]}";
        assertThat(web(options -> options.maxDocumentSize(100)).deserializeArray(input(text), "/a", Item.class))
                .containsExactly(new Item(1));
    }

    @Test
    void anImportGoesOnPastBadLines() {
        List<String> errors = new ArrayList<>();
        String text = "{'id':1}\n{'id':'x'}\n{'id':'cut\n\n" + "x".repeat(50_000)
                + "\n{'id':2}\r\n{'id':3}\r{'id':4}\n{'id':5}\n{'id':";
        assertThat(web(options -> options.maxDocumentSize(100))
                        .deserializeLines(
                                input(text),
                                Item.class,
                                error -> errors.add(error.path() + " line " + error.line() + " "
                                        + error.getClass().getSimpleName())))
                .containsExactly(new Item(1), new Item(2), new Item(5));
        assertThat(errors)
                .containsExactly(
                        "$[1].id line 2 JsonReadException",
                        "$[2].id line 3 JsonReadException",
                        "$[3] line 5 JsonTooLargeException",
                        "$[5] line 7 JsonReadException",
                        "$[7].id line 9 JsonReadException");
    }

    @Test
    void aZeroInTheFirstLineIsNotTakenForAnotherEncoding() {
        for (String first : List.of("{\0\n", "\0{\n")) {
            List<Exception> errors = new ArrayList<>();

            assertThat(web().deserializeLines(input(first + "{'id':2}\n{'id':3}\n"), Item.class, errors::add))
                    .containsExactly(new Item(2), new Item(3));
            assertThat(errors).hasSize(1);
        }
    }

    @Test
    void whatTheHandlerThrowsEndsTheImport() {
        assertRefused(
                web().deserializeLines(input("{}\r{}\n{}"), Item.class, error -> {
                    throw error;
                }),
                "expected a line feed but found a carriage return without one at $[0] (line 1, column 3)");
    }
}
