package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.report.BodyRecord;
import dev.briskjson.autoconfigure.internal.shadow.Attempt;
import dev.briskjson.autoconfigure.internal.shadow.ReadComparison;
import dev.briskjson.autoconfigure.internal.shadow.Sampling;
import dev.briskjson.autoconfigure.internal.shadow.Shadow;
import dev.briskjson.autoconfigure.internal.shadow.WriteComparison;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;

/** Shadow mode: Jackson's converter does all the work, and a copy of each sampled body goes to the {@link Shadow}. */
final class ShadowedBodies {

    private final Shadow shadow;
    private final Sampling sampling;
    private final int limit;
    private final Function<@Nullable JacksonCall<?>, Serving> servings;

    ShadowedBodies(
            ApplicationJson json,
            Sampling sampling,
            long bufferLimit,
            Function<@Nullable JacksonCall<?>, Serving> servings) {
        this.sampling = sampling;
        this.servings = servings;
        shadow = new Shadow(json);
        limit = (int) Math.min(bufferLimit, Integer.MAX_VALUE / 2);
    }

    @Nullable
    Object read(Function<BodyTypes, BodyType> declared, HttpInputMessage message, JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        return sampling.takesNext()
                ? readAndCompare(declared, message, jackson).orThrow()
                : jackson.stock().run(message);
    }

    Attempt readAndCompare(
            Function<BodyTypes, BodyType> declared, HttpInputMessage message, JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        CopiedInput input = new CopiedInput(message, limit);
        Attempt theirs = Attempt.of(() -> jackson.stock().run(input));
        Shadow.quietly(() -> {
            Serving serving = servings.apply(jackson);
            BodyType body = declared.apply(serving.types());
            BodyRecord record = body.reading().record();
            BodyBytes whole = input.whole();
            if (serving.leaves(body, true, jackson, message.getHeaders().getContentType())
                    || whole == null
                    || sampling.spares(body.raw())) {
                shadow.skip(record);
            } else {
                shadow.compare(
                        record,
                        theirs,
                        () -> serving.read(whole, body, whole.getHeaders().getContentType(), jackson),
                        () -> jackson.stock().run(whole),
                        new ReadComparison(serving.serializer(), body.type(), whole.bytes()));
            }
        });
        return theirs;
    }

    void write(
            Object value,
            @Nullable Type declared,
            String prefix,
            HttpOutputMessage message,
            JacksonCall<HttpOutputMessage> jackson)
            throws IOException {
        if (sampling.takesNext()) {
            writeAndCompare(value, declared, prefix, message, jackson).orThrow();
        } else {
            jackson.stock().run(message);
        }
    }

    Attempt writeAndCompare(
            Object value,
            @Nullable Type declared,
            String prefix,
            HttpOutputMessage message,
            JacksonCall<HttpOutputMessage> jackson) {
        MediaType mediaType = message.getHeaders().getContentType();
        CopiedOutput output = new CopiedOutput(message, limit, true);
        Attempt sent = Attempt.of(() -> jackson.stock().run(output));
        Shadow.quietly(() -> {
            Serving serving = servings.apply(jackson);
            BodyType body = serving.types().ofValue(value, declared);
            BodyRecord record = body.writing().record();
            Charset theirs = JsonMediaTypes.jacksonsCharsetOf(mediaType);
            if (serving.leaves(body, false, jackson, mediaType)
                    || sent.failure() != null
                    || !output.isWhole()
                    || sampling.spares(value.getClass())) {
                shadow.skip(record);
                return;
            }
            shadow.compare(
                    record,
                    new Attempt(output.text(theirs, prefix), null, sent.nanos() - output.nanosSending()),
                    () -> {
                        CopiedOutput copy = new CopiedOutput(message, 2L * limit, false);
                        serving.write(
                                value, body, Serving.isAlone(declared, message), prefix, mediaType, copy.getBody());
                        return copy.text(serving.charsetOf(mediaType), prefix);
                    },
                    () -> {
                        CopiedOutput copy = new CopiedOutput(message, 2L * limit, false);
                        jackson.stock().run(copy);
                        return copy.text(theirs, prefix);
                    },
                    new WriteComparison(serving.serializer(), body.type(), value));
        });
        return sent;
    }
}
