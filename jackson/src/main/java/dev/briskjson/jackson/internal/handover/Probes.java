package dev.briskjson.jackson.internal.handover;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.OutputTrail;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has Jackson read or write a single value apart from any document, to see what comes of it. */
public final class Probes {
    private static final JsonSerializer PLAIN = JsonSerializer.of(JsonOptions.general());

    private Probes() {}

    /** Returns the value as plain Java: a String, a number, a map and so on. */
    public static @Nullable Object write(HandoverTarget target, JacksonObject serializer, Object value) {
        return PLAIN.deserialize(
                text(out -> OutputSession.value(
                        target.untouched(),
                        out,
                        value,
                        null,
                        jackson -> jackson.value(serializer.target(), null, value))),
                Object.class);
    }

    /** Returns the name that a key is written as. */
    public static String key(HandoverTarget target, Object serializer, Object key) {
        String entry = text(out -> {
            out.enter(null, '{');
            try {
                OutputSession session = OutputSession.of(target.untouched(), out);
                session.toMember(key, '{', null).key(serializer, key);
                out.leave(session.finish() ? ',' : '{', '}');
            } catch (Exception e) {
                throw OutputSession.abandon(target, out, e, key);
            }
        });
        return (String) ((Map<?, ?>) Objects.requireNonNull(PLAIN.deserialize(entry, Object.class)))
                .keySet()
                .iterator()
                .next();
    }

    /** Returns what Jackson makes of a String or a number, or {@code refused}. */
    public static @Nullable Object read(
            HandoverTarget target, JacksonObject deserializer, Object plain, Object refused) {
        byte[] json = PLAIN.serialize(plain).getBytes(StandardCharsets.UTF_8);
        JsonInput in = Inputs.of(json, PLAIN.options());
        try {
            Object value = InputSession.read(
                    target.untouched(),
                    new InputSession.Span(in, 0, json.length),
                    new HandedPlace(Object.class, null),
                    jackson -> jackson.value(deserializer.target(), null));
            Objects.requireNonNull(in.jacksonSession).leave();
            return value;
        } catch (JsonReadException e) {
            return refused;
        }
    }

    /** Returns whether Jackson fails where the input lacks a creator's property. */
    public static boolean refusesAbsence(HandoverTarget target, JacksonObject parameter) {
        try {
            absent(target, parameter);
            return false;
        } catch (JsonException e) {
            return true;
        }
    }

    /** Returns whether Jackson makes a value where the input lacks a creator's property. */
    public static boolean fillsAbsence(HandoverTarget target, JacksonObject parameter) {
        try {
            return absent(target, parameter) != null;
        } catch (JsonException e) {
            return false;
        }
    }

    private static @Nullable Object absent(HandoverTarget target, JacksonObject parameter) {
        JsonInput in = Inputs.of(new byte[0], PLAIN.options());
        Object value = InputSession.ask(
                target.untouched(), in, 0, Object.class, jackson -> jackson.absent(parameter.target()));
        Objects.requireNonNull(in.jacksonSession).leave();
        return value;
    }

    private static String text(Consumer<JsonOutput> writing) {
        JsonOutput out = new JsonOutput(PLAIN.options(), null);
        OutputTrail unused = out.trail();
        try {
            writing.accept(out);
            return out.toText();
        } finally {
            out.release();
        }
    }
}
