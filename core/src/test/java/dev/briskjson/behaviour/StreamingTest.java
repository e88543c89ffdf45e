package dev.briskjson.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Escape;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamingTest extends OnEveryEngine {
    record Item(String name, int count) {}

    /** Delivers one byte for each read, and counts them. */
    private static final class Trickle extends ByteArrayInputStream {
        private boolean closed;

        Trickle(byte[] bytes) {
            super(bytes);
        }

        @Override
        public synchronized int read(byte[] to, int offset, int length) {
            return super.read(to, offset, Math.min(length, 1));
        }

        synchronized int delivered() {
            return pos;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private static Trickle trickle(String singleQuoted) {
        return new Trickle(json(singleQuoted).getBytes(UTF_8));
    }

    @Test
    void readsAnArrayThatArrivesOneByteAtATime() {
        String text = " [ {'name':'a]}\\'é','count':1} ,\r\n null,{'name':'\\\\','x':[[{}]]} ] ";

        assertThat(web().deserializeArray(trickle(text), Item.class))
                .containsExactly(new Item("a]}\"é", 1), null, new Item("\\", 0));
        assertThat(web().deserializeArray(trickle("[1,-2.5e1,true,'x',[]]"), Object.class))
                .containsExactly(1, -25.0, true, "x", List.of());
        assertThat(web().deserializeArray(trickle("[ ]"), Item.class)).isEmpty();
    }

    @Test
    void readsNoFurtherThanTheElementThatWasAskedFor() {
        Trickle array = trickle("[{'count':1},{'count':2}]");
        Trickle lines = trickle("{'count':1}\n{'count':2}\n");
        try (Stream<Item> fromArray = web().deserializeArray(array, Item.class);
                Stream<Item> fromLines = web().deserializeLines(lines, Item.class)) {
            assertThat(array.delivered() + lines.delivered()).isZero();
            assertThat(fromArray.findFirst()).contains(new Item(null, 1));
            assertThat(fromLines.findFirst()).contains(new Item(null, 1));
        }

        assertThat(List.of(array.delivered(), lines.delivered())).containsExactly(12, 12);
        assertThat(array.closed || lines.closed).isFalse();
    }

    @Test
    void readsLinesWithBlanksAndCarriageReturns() {
        assertThat(web().deserializeLines(trickle("\n[1]\r\n \t\r\n\n[2,3]\n[]"), new TypeRef<List<Long>>() {}))
                .containsExactly(List.of(1L), List.of(2L, 3L), List.of());
        assertThat(web().deserializeLines(trickle(""), Item.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
    void detectsTheEncoding(String name) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] array = json(mark + "['é😀','b']").getBytes(Charset.forName(name));
            byte[] lines = json(mark + "'é😀'\n'b'").getBytes(Charset.forName(name));

            assertThat(web().deserializeArray(new Trickle(array), String.class)).containsExactly("é😀", "b");
            assertThat(web().deserializeArray(new ByteArrayInputStream(array), String.class))
                    .containsExactly("é😀", "b");
            assertThat(web().deserializeLines(new Trickle(lines), String.class)).containsExactly("é😀", "b");
        }
    }

    @Test
    void allowsCommentsAndTrailingCommasWhereTheOptionsDo() {
        JsonSerializer json = web(options -> options.allowComments(true).allowTrailingCommas(true));

        assertThat(json.deserializeArray(trickle("/*[*/[1/*]*/,// ]\n[2,/* ']é */],]//"), Object.class))
                .containsExactly(1, List.of(2));
        assertThat(json.deserializeLines(trickle("// one\n1 // two\n[2,]"), Object.class))
                .containsExactly(1, List.of(2));
    }

    @Test
    void deliversWhatCameBeforeBadInputAndThenSaysWhereItIs() {
        Iterator<Item> items = web().deserializeArray(trickle("[{'count':1},\n {'name':'é','count':true}]"), Item.class)
                .iterator();

        assertThat(items.next()).isEqualTo(new Item(null, 1));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(items::next)
                    .isInstanceOf(JsonReadException.class)
                    .hasMessage("expected an integer but found a boolean at $[1].count (line 2, column 22)");
        }
        assertThatThrownBy(() -> web().deserializeLines(trickle("1\n\n2\r\n3 4\n"), int.class)
                        .toList())
                .hasMessage("expected a line feed but found a number at $[2] (line 4, column 3)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{}",
                "[1 2]",
                "[1,]",
                "[,1]",
                "[1]x",
                "[[1}]",
                "[1,/**/2]",
                "['a\nb']",
                "[{'a':1},{'a'",
                "[[1],"
            })
    void refusesABadArrayAsAWholeReadDoes(String text) {
        Throwable whole = catchThrowable(() -> web().deserialize(json(text), List.class));

        assertThatThrownBy(() ->
                        web().deserializeArray(trickle(text), Object.class).toList())
                .isInstanceOf(JsonReadException.class)
                .hasMessage(whole.getMessage());
    }

    @Test
    void neverDeliversANumberThatWasCutOff() {
        List<Integer> delivered = new ArrayList<>();

        assertThatThrownBy(() ->
                        web().deserializeArray(trickle("[1,23"), Integer.class).forEach(delivered::add))
                .hasMessageContaining("the text is cut off");
        assertThat(delivered).containsExactly(1);
    }

    @Test
    void limitsEachElementAndNotTheWhole() {
        JsonSerializer json = web(options -> options.maxDocumentSize(20).maxDepth(2));
        String small = "'" + "x".repeat(18) + "'";
        byte[] many = json("[" + (small + ",").repeat(5000) + small + "]").getBytes(UTF_8);

        assertThat(json.deserializeArray(new ByteArrayInputStream(many), String.class))
                .hasSize(5001);
        for (int length : new int[] {19, 100_000}) {
            String large = "'" + "x".repeat(length) + "'";
            assertThatThrownBy(() -> json.deserializeArray(trickle("[1,\n" + large + "]"), String.class)
                            .toList())
                    .isInstanceOf(JsonTooLargeException.class)
                    .hasMessage(
                            "the input is larger than 20 bytes (limits.max-document-size) at $[1] (line 2, column 1)");
            assertThatThrownBy(() ->
                            json.deserializeLines(trickle(large), String.class).toList())
                    .isInstanceOf(JsonTooLargeException.class);
        }
        assertThatThrownBy(() -> json.deserializeArray(trickle("[[],[[]]]"), Object.class)
                        .toList())
                .hasMessage(
                        "the input is nested deeper than 2 levels (limits.max-depth) at $[1][0] (line 1, column 6)");
    }

    @Test
    void readsElementsLargerThanItsBuffer() {
        List<String> texts = List.of("a".repeat(100_000), "b", "é".repeat(30_000), "c");

        assertThat(web().deserializeArray(new ByteArrayInputStream(web().serializeToBytes(texts)), String.class))
                .containsExactlyElementsOf(texts);
    }

    @Test
    void writesAStreamAsItIsProducedAndClosesIt() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AtomicInteger sizeBeforeLast = new AtomicInteger();
        AtomicBoolean closed = new AtomicBoolean();
        Stream<Integer> numbers = Stream.of(50_000)
                .flatMap(count -> IntStream.range(0, count).boxed())
                .peek(number -> sizeBeforeLast.set(out.size()))
                .onClose(() -> closed.set(true));

        web().serialize(numbers, out);

        assertThat(sizeBeforeLast.get()).isGreaterThan(out.size() - 40_000);
        assertThat(web().deserialize(out.toByteArray(), int[].class))
                .isEqualTo(IntStream.range(0, 50_000).toArray());
        assertThat(closed).isTrue();
    }

    @Test
    void writesEachLineCompactlyAsItIsProduced() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Integer> sizes = new ArrayList<>();
        AtomicBoolean closed = new AtomicBoolean();
        Stream<Item> items = Stream.of(new Item("<\n", 1), null)
                .peek(item -> sizes.add(out.size()))
                .onClose(() -> closed.set(true));

        web(options -> options.indent(2).escape(Escape.HTML)).serializeLines(items, out);

        assertThat(out.toString(UTF_8)).isEqualTo(json("{'name':'\\u003C\\n','count':1}\nnull\n"));
        assertThat(sizes).containsExactly(0, 30);
        assertThat(closed).isTrue();
    }

    @Test
    void aLineThatFailsIsNamedByItsIndex() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThatThrownBy(() -> general().serializeLines(Stream.of(List.of(1.0), List.of(Double.NaN)), out))
                .isInstanceOfSatisfying(
                        JsonWriteException.class, e -> assertThat(e.path()).isEqualTo("$[1][0]"));
        assertThat(out.toString(UTF_8)).isEqualTo("[1.0]\n");
    }
}
