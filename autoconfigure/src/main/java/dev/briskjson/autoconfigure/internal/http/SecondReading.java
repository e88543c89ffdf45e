package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.OverLimit;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.function.SingletonSupplier;

/**
 * Under the preset {@code jackson}, reads a body that we have refused. That is Jackson's job, unless the application has
 * told us something about it that Jackson would pass over. Then Jackson reads only its single values.
 */
final class SecondReading {

    private final ApplicationJson json;
    private final JsonSerializer serializer;
    private final Supplier<BodyFormat> lenient;
    private final Map<Type, Boolean> withOwnRules = new ConcurrentHashMap<>();

    SecondReading(ApplicationJson json, JsonSerializer serializer, Supplier<BodyFormat> lenient) {
        this.json = json;
        this.serializer = serializer;
        this.lenient = SingletonSupplier.of(lenient);
    }

    @Nullable
    Object read(
            BodyBytes body,
            Type type,
            Charset charset,
            JacksonCall.Stock<HttpInputMessage> jackson,
            JacksonCall.Stock<HttpInputMessage> opinion)
            throws IOException {
        if (!withOwnRules.computeIfAbsent(type, this::hasOwnRules)) {
            json.fallback().readAgain(type);
            return jackson.run(body);
        }
        try {
            return lenient.get().read(body, type, charset, json.jackson());
        } catch (JsonReadException refusal) {
            if (OverLimit.isBehind(refusal)) {
                throw refusal;
            }
            try {
                opinion.run(body);
            } catch (HttpMessageNotReadableException | DecodingException jacksons) {
                if (!lenient.get().isWellFormed(body.bytes()) || isAboutTheSame(jacksons, refusal)) {
                    throw jacksons;
                }
            } catch (RuntimeException unreadableForJackson) {
                refusal.addSuppressed(unreadableForJackson);
            }
            throw refusal;
        }
    }

    private boolean hasOwnRules(Type type) {
        return json.hasOwnReadingOptions() || serializer.view(type).reachesCustomized();
    }

    /** Jackson may stumble earlier, over something that only we can read. */
    private boolean isAboutTheSame(RuntimeException jacksons, JsonReadException ours) {
        Throwable cause = jacksons.getCause();
        JsonReadException theirs =
                cause == null ? null : Objects.requireNonNull(json.jackson()).asReadError(cause);
        return theirs != null
                && (json.hasOwnReadingOptions()
                        ? theirs.path().equals(ours.path())
                        : theirs.path().startsWith(ours.path()));
    }
}
