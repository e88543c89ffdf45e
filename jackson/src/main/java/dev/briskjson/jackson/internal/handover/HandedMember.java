package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of Jackson's properties, ready to take its member over: if that is needed, or if the member's type is Jackson's. */
public final class HandedMember implements Handover.Writing, Handover.Reading {
    private final HandoverTarget target;
    private final Type owner;

    /** The property as the application's mapper has it. */
    private final Object asked;

    private volatile @Nullable Object served;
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
            Type owner,
            String name,
            Type type,
            @Nullable Reason need,
            Placing placing) {
        this.target = target;
        this.owner = owner;
        asked = property.target();
        this.name = name;
        this.type = type;
        this.need = need;
        this.placing = placing;
        subject = Types.raw(owner).getName() + "." + name;
    }

    @Override
    public boolean isNeeded() {
        return need != null;
    }

    @Override
    public Handover.Writer writer(String ourName, @Nullable JacksonCodec cause) {
        return new PropertyWriter(target, ourName, tally(cause), () -> named(ourName));
    }

    private PropertyWriter.Named named(String ourName) {
        Object property = property(false);
        if (ourName.isEmpty() || ourName.equals(JacksonObject.of(property).name())) {
            return new PropertyWriter.Named(property, null);
        }
        Object renamed = target.serving().dialect().renamed(property, ourName);
        return renamed != null
                ? new PropertyWriter.Named(renamed, null)
                : new PropertyWriter.Named(property, StringPrinter.quoted(ourName));
    }

    /** Returns the property as the serving mapper has it, whose values come back to us. A rule of ours may have renamed it there. */
    private Object property(boolean reading) {
        Object known = served;
        if (known == null) {
            try {
                known = target.shells() == null ? asked : counterpart(reading);
            } catch (Resolver.Unresolved e) {
                throw Objects.requireNonNull(target.definitionError(e, (reading ? "read " : "write ") + subject));
            }
            served = known;
        }
        return known;
    }

    private Object counterpart(boolean reading) {
        Resolver serving = target.serving();
        Object accessor = JacksonObject.of(asked).value("getMember()");
        JacksonObject found = null;
        for (Object each : serving.dialect()
                .propertiesOf(serving.converter(owner, null, reading).target())) {
            JacksonObject property = JacksonObject.of(each);
            if (Objects.equals(accessor, property.value("getMember()"))
                    && (found == null
                            || serving.dialect().memberFacts(each).name().equals(name))) {
                found = property;
            }
        }
        if (found == null) {
            throw Definitions.error(
                    subject,
                    "a copy of the mapper does not have this member; register the module that adds it, or a converter for the class");
        }
        return found.target();
    }

    @Override
    public Codec<Object> values(@Nullable JacksonCodec cause) {
        HandedPlace place = new HandedPlace(type, tally(cause));
        Object zero = Types.zero(Types.raw(type));
        InputSession.Step step = jackson -> jackson.member(property(true));
        return new ReadOnly() {
            @Override
            public @Nullable Object read(JsonInput in) {
                Object value = InputSession.read(target, in, place, step);
                return value != null ? value : zero;
            }
        };
    }

    @Override
    public @Nullable Object absent(JsonInput in) {
        Object value = InputSession.ask(target, in, in.pos, type, jackson -> jackson.absent(property(true)));
        return value != null ? value : Types.zero(Types.raw(type));
    }

    @Override
    public Handover.@Nullable InPlace inPlace(@Nullable JacksonCodec cause) {
        if (placing == Placing.AS_ARGUMENT) {
            return null;
        }
        HandedPlace place = new HandedPlace(type, tally(cause));
        Codec<Object> spans = new ReadOnly() {
            @Override
            public Object read(JsonInput in) {
                return InputSession.Span.take(in);
            }
        };
        return new Handover.InPlace(spans, (object, span) -> {
            InputSession.read(target, (InputSession.Span) Objects.requireNonNull(span), place, jackson -> {
                if (placing == Placing.INTO_BUILDER) {
                    BuilderBox box = (BuilderBox) object;
                    box.builder = jackson.memberOf(property(true), box.builder, true);
                    return box;
                }
                return jackson.memberOf(property(true), object, false);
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

    private abstract static class ReadOnly extends Codec<Object> {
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
