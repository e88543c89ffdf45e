package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.Fallback;
import dev.briskjson.autoconfigure.internal.report.BodyRecord;
import dev.briskjson.autoconfigure.internal.shadow.Sampling;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.io.LimitScan;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.JacksonErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;

/** Our work on bodies with one serializer: that of a {@code @JsonView}, or the one without. */
final class Serving {
    private static final String ACTUATORS_BODY = "org.springframework.boot.actuate.endpoint.OperationResponseBody";

    private final ApplicationJson json;
    private final JsonSerializer serializer;
    private final JsonSerializer guardedSerializer;
    private final BodyTypes types;
    private final BodyFormat format;
    private final @Nullable SecondReading second;

    /** Takes back the values inside a body that Jackson reads. Under the preset {@code jackson} it must not refuse more than that does. */
    private final Supplier<JsonSerializer> lenient;

    private final boolean escapesSurrogates;
    private final boolean isUnderView;

    /** {@code withoutView} is null unless there is a view. In shadow mode, {@code sampling} says what must not be touched. */
    Serving(ApplicationJson json, @Nullable Class<?> view, @Nullable Serving withoutView, @Nullable Sampling sampling) {
        this.json = json;
        isUnderView = view != null;
        serializer = view == null ? json.serializer() : json.underView(view);
        UnaryOperator<JsonSerializer> guarded = sampling == null ? UnaryOperator.identity() : sampling::guarded;
        types = new BodyTypes(json, serializer, withoutView == null ? null : withoutView.types);
        guardedSerializer = guarded.apply(serializer);
        format = new BodyFormat(guardedSerializer);
        lenient = SingletonSupplier.of(
                () -> json.isJacksonPreset() ? guarded.apply(json.forSecondReading(view)) : guardedSerializer);
        second = json.isJacksonPreset()
                ? new SecondReading(json, serializer, () -> new BodyFormat(lenient.get()))
                : null;
        escapesSurrogates =
                json.isJacksonPreset() && Objects.requireNonNull(json.jackson()).escapesSurrogates();
    }

    JsonSerializer serializer() {
        return serializer;
    }

    BodyTypes types() {
        return types;
    }

    BodyFormat format() {
        return format;
    }

    List<JsonDefinitionException> prepare(ResolvableType declared, boolean reading) {
        BodyType body = types.of(declared);
        return (reading ? body.reading() : body.writing()).isOurs()
                ? guardedSerializer
                        .view(body.element() != null ? body.element() : body.type())
                        .prepare(reading)
                : List.of();
    }

    /** Returns whether Jackson gets a body whole, and counts it if so. */
    boolean leaves(BodyType body, boolean reading, @Nullable JacksonCall<?> call, @Nullable MediaType mediaType) {
        BodyType.Direction direction =
                !reading ? body.writing() : (isUnderView ? types.of(body.type(), null) : body).reading();
        Fallback.Left left = call == null ? null : direction.leftToJackson();
        if (call != null && left == null && (call.choices().needsMapper() || JsonMediaTypes.isActuators(mediaType))) {
            left = json.fallback().bodiesWithOwnMapper(body.type());
        }
        direction.record().noteLeftWhole(left == null ? null : left.reason());
        if (left != null) {
            left.tally().run();
        }
        return left != null;
    }

    /** Returns the call that has Jackson serve a whole body, while the values inside come back to us. Actuator's own hold none of the application's. */
    <M> JacksonCall.Stock<M> handingBack(
            JacksonCall<M> call, BodyType body, boolean reading, @Nullable MediaType mediaType) {
        boolean isActuators = call.choices().needsMapper()
                && Types.hierarchy(body.raw()).stream()
                        .anyMatch(each -> each.getName().equals(ACTUATORS_BODY));
        return isActuators ? call.stock() : call.onMapper(mapperFor(call.choices(), reading, mediaType));
    }

    Object mapperFor(JacksonCall.Choices choices, boolean reading, @Nullable MediaType mediaType) {
        AskedMapper jackson = Objects.requireNonNull(json.jackson());
        JsonSerializer rules = reading ? lenient.get() : guardedSerializer;
        Object own = choices.ownMapper() == null && JsonMediaTypes.isActuators(mediaType)
                ? jackson.askedMapper()
                : choices.ownMapper();
        return own == null ? jackson.handingBackTo(rules) : jackson.handingBackTo(rules, own);
    }

    /** Returns the call that shows what Jackson itself says of a body. Of all that is ours, only the limits and the converters hold. */
    JacksonCall.Stock<HttpInputMessage> forJacksonsOpinion(JacksonCall<HttpInputMessage> call) {
        AskedMapper jackson = Objects.requireNonNull(json.jackson());
        return message -> call.onMapper(jackson.handingBackTo(lenient.get(), jackson.askedMapper()))
                .run(message);
    }

    /** Has Jackson read a whole body, within our limits. */
    @Nullable
    Object readByJackson(BodyBytes whole, BodyType body, JacksonCall<HttpInputMessage> call) throws IOException {
        LimitScan.require(whole.bytes(), serializer.options(), false);
        try {
            return handingBack(call, body, true, whole.getHeaders().getContentType())
                    .run(whole);
        } catch (RuntimeException e) {
            // Jackson blames the input for whatever a deserializer throws.
            JsonDefinitionException ours = JacksonErrors.among(e, JsonDefinitionException.class);
            throw ours != null ? ours : e;
        }
    }

    @Nullable
    Object read(
            BodyBytes whole,
            BodyType body,
            @Nullable MediaType mediaType,
            @Nullable JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        Charset charset = JsonMediaTypes.charsetOf(mediaType);
        BodyRecord outer = json.ledger().enter(body.reading().record());
        try {
            return format.read(whole, body.reading().root(), charset, json.jackson());
        } catch (RuntimeException refusal) {
            if (second == null
                    || jackson == null
                    || !LimitScan.allowsSecondReading(refusal, whole.bytes(), serializer.options())
                    || Sampling.stopped(refusal)) {
                throw refusal;
            }
            return second.read(
                    whole, body.type(), charset, handingBack(jackson, body, true, null), forJacksonsOpinion(jackson));
        } finally {
            json.ledger().backTo(outer);
        }
    }

    /** Returns the charset in which a body is written. */
    Charset charsetOf(@Nullable MediaType mediaType) {
        return json.isJacksonPreset()
                ? JsonMediaTypes.jacksonsCharsetOf(mediaType)
                : JsonMediaTypes.charsetOf(mediaType);
    }

    static boolean isAlone(@Nullable Type declared, HttpOutputMessage message) {
        return declared != null && !(message instanceof LooseBody loose && loose.isLine());
    }

    /** A value that is not {@code alone} is an event, a line or a part, and has no line breaks. */
    void write(
            Object value, BodyType body, boolean alone, String prefix, @Nullable MediaType mediaType, OutputStream out)
            throws IOException {
        Charset charset = charsetOf(mediaType);
        boolean asLines = !json.isJacksonPreset() && JsonMediaTypes.isLines(mediaType);
        OutputStream target =
                escapesSurrogates && charset.equals(StandardCharsets.UTF_8) ? new SurrogateEscapes(out) : out;
        BodyRecord outer = json.ledger().enter(body.writing().record());
        try {
            (alone ? format : format.compact()).write(value, body, prefix, charset, asLines, target);
        } finally {
            json.ledger().backTo(outer);
        }
    }
}
