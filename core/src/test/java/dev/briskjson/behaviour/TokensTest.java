package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Escape;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TokensTest extends OnEveryEngine {
    record Point(int x) {}

    @Test
    void aReaderWalksEveryToken() {
        JsonReader reader = web().reader(json("{'a':['s',true,null,1,'2',0.5,1.50,{'x':3},{ 'r' : 1 },[[]]]} "));
        assertThat(reader.peek()).isEqualTo(JsonToken.BEGIN_OBJECT);
        reader.beginObject();
        assertThat(reader.peek()).isEqualTo(JsonToken.NAME);
        assertThat(reader.nextName()).isEqualTo("a");
        reader.beginArray();
        assertThat(reader.nextString()).isEqualTo("s");
        assertThat(reader.nextBoolean()).isTrue();
        assertThat(reader.peek()).isEqualTo(JsonToken.NULL);
        reader.nextNull();
        assertThat(List.of(
                        reader.nextInt(),
                        reader.nextLong(),
                        reader.nextDouble(),
                        reader.nextBigDecimal(),
                        reader.readValue(Point.class),
                        reader.nextRaw()))
                .isEqualTo(List.of(1, 2L, 0.5, new BigDecimal("1.50"), new Point(3), json("{ 'r' : 1 }")));
        reader.skipValue();
        assertThat(reader.hasNext()).isFalse();
        reader.endArray();
        reader.endObject();
        assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
    }

    @Test
    void theWrongNumberOfElementsIsTheInputsFault() {
        JsonReader reader = web().reader("[1]");
        reader.beginArray();
        assertThatThrownBy(reader::endArray)
                .isInstanceOf(JsonReadException.class)
                .hasMessage("expected the end of the array but found a number at $[0] (line 1, column 2)");
        assertThat(reader.nextInt()).isEqualTo(1);
        assertThatThrownBy(reader::nextInt)
                .isInstanceOf(JsonReadException.class)
                .hasMessageStartingWith("expected a value but found the end of the array");
        assertThatThrownBy(reader::endObject).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aWriterWritesEveryToken() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (JsonWriter writer = web(options ->
                        options.writeNumbersAsString(NumberQuoting.LONGS).escape(Escape.HTML))
                .writer(stream)) {
            writer.beginObject()
                    .name("a")
                    .beginArray()
                    .value("<")
                    .value(true)
                    .nullValue()
                    .value(1L)
                    .writeValue(1L)
                    .value(0.1f)
                    .value(0.5)
                    .value(new BigDecimal("1.50"))
                    .rawValue(json("{ 'r' : '<' }"))
                    .writeValue(new Point(3), Point.class)
                    .endArray()
                    .endObject();
        }
        assertThat(stream.toString(StandardCharsets.UTF_8))
                .isEqualTo(json("{'a':['\\u003C',true,null,1,'1',0.1,0.5,1.50,{'r':'\\u003C'},{'x':3}]}"));
    }

    @Test
    void aValueMustBeOfItsDeclaredType() {
        JsonWriter writer = web().writer(OutputStream.nullOutputStream()).beginArray();
        assertThatThrownBy(() -> writer.writeValue(TimeUnit.NANOSECONDS, DayOfWeek.class))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("found a java.util.concurrent.TimeUnit where a java.time.DayOfWeek is declared at $[0]");
    }
}
