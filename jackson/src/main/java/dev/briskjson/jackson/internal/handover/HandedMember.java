package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of Jackson's properties, ready to take its member over: if that is needed, or if the member's type is Jackson's. */
public final class HandedMember implements Handover.Writing, Handover.Reading {
    private final HandoverTarget target;
    private final Object property;
    private final String name;
    private final String subject;
    private final Type type;
    private final @Nullable Reason need;
    private final Placing placing;

    /** How a member that Jackson reads gets into its object. */
    public enum Placing {
        AS_ARGUMENT,
        INTO_OBJECT,
        INTO_BUILDER
    }

    /** {@code need} says why only Jackson can serve the member, or is null. */
    public HandedMember(
            HandoverTarget target,
            JacksonObject property,
            Class<?> owner,
            String name,
            Type type,
            @Nullable Reason need,
            Placing placing) {
        this.target = target;
        this.property = property.target();
        this.name = name;
        this.type = type;
        this.need = need;
        this.placing = placing;
        subject = owner.getName() + "." + name;
    }

    @Override
    public boolean isNeeded() {
        return need != null;
    }

    @Override
    public Handover.Writer writer(String ourName, @Nullable JacksonCodec cause) {
        Tally tally = tally(cause);
        byte[] label = ourName.isEmpty() || ourName.equals(name) ? null : StringPrinter.quoted(ourName);
        return (out, owner, separator, more) -> OutputSession.member(
                target, out, owner, separator, label, more, tally, jackson -> jackson.member(property, owner));
    }

    @Override
    public Codec<Object> values(@Nullable JacksonCodec cause) {
        Tally tally = tally(cause);
        byte[] lead = InputSession.lead(name);
        Object zero = Types.zero(Types.raw(type));
        return new ReadOnly(in -> {
            Object value = InputSession.read(
                    target, InputSession.Span.take(in), lead, type, tally, jackson -> jackson.member(property));
            return value != null ? value : zero;
        });
    }

    @Override
    public @Nullable Object absent(JsonInput in) {
        Object value = InputSession.ask(target, in, in.pos, type, jackson -> jackson.absent(property));
        return value != null ? value : Types.zero(Types.raw(type));
    }

    @Override
    public Handover.@Nullable InPlace inPlace(@Nullable JacksonCodec cause) {
        if (placing == Placing.AS_ARGUMENT) {
            return null;
        }
        Tally tally = tally(cause);
        byte[] lead = InputSession.lead(name);
        return new Handover.InPlace(new ReadOnly(InputSession.Span::take), (owner, span) -> {
            InputSession.read(target, (InputSession.Span) Objects.requireNonNull(span), lead, type, tally, jackson -> {
                if (placing == Placing.INTO_BUILDER) {
                    BuilderBox box = (BuilderBox) owner;
                    box.builder = jackson.memberOf(property, box.builder, true);
                    return box;
                }
                return jackson.memberOf(property, owner, false);
            });
        });
    }

    private Tally tally(@Nullable JacksonCodec cause) {
        Reason reason = need != null ? need : HandedCodec.reasonOf(cause);
        return target.tally(
                subject,
                type,
                reason != null
                        ? reason
                        : new Reason(Reason.Kind.JACKSON_ANNOTATION, "it is unwrapped, and holds a subclass"));
    }

    private static final class ReadOnly extends Codec<Object> {
        private final Function<JsonInput, @Nullable Object> reading;

        ReadOnly(Function<JsonInput, @Nullable Object> reading) {
            this.reading = reading;
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            return reading.apply(in);
        }

        @Override
        public Shape shape() {
            return new Shape.ByJackson(List.of());
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            throw new UnsupportedOperationException("the member is written by its property");
        }
    }
}
