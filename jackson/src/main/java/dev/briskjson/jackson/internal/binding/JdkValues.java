package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Typing;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JDK's scalars and open types. They stay ours while the mapper does with them what a stock one does. */
final class JdkValues {
    private final BindingSetup setup;
    private final CodecContext context;
    private final Class<?> type;

    JdkValues(BindingSetup setup, CodecContext context) {
        this.setup = setup;
        this.context = context;
        type = context.rawType();
    }

    Codec<Object> codec(Authority.OwnCodecs codecs) {
        Codec<Object> own;
        try {
            own = context.attempt(() -> codecs.builtIn(context));
        } catch (JsonDefinitionException e) {
            if (context.hasFormat() || setup.mapper().converterIfAny(type, null, false) == null) {
                throw e;
            }
            return new HandedCodec(setup.target(), context, null, unknown());
        }
        // A member's own form comes before its type's.
        boolean isNumber = Number.class.isAssignableFrom(Types.boxed(type));
        if (type != Object.class && (context.hasFormat() || (isNumber && context.hasNumberHandling()))) {
            return own;
        }
        Reason reason = reason(context.isReading());
        if (reason != null || (context.isReading() && own.isWriteOnly())) {
            return setup.orHanded(context, own, reason != null ? reason : unknown());
        }
        own = setup.isJacksonPreset() ? setup.presetValues(context).around(own) : own;
        boolean otherForms = type.isArray()
                && type != byte[].class
                && type != char[].class
                && setup.settings().readsArraysFromOtherValues();
        return otherForms ? setup.onlyFrom(context, own, first -> first == '[') : own;
    }

    /** An exception is written without its stack trace, unless the application has given it a form. */
    Codec<Object> throwable(JacksonObject serializer, Authority.OwnCodecs codecs) {
        List<String> names = WrittenMembers.namesIn(serializer);
        NotRecognised.unless(
                setup.view() == null
                        && !setup.isJacksonPreset()
                        && names.contains("message")
                        && names.stream().anyMatch(name -> name.matches("stack.?[tT]race"))
                        && setup.mapper().typing(type, false) == null,
                "it is an exception with a form of its own");
        return setup.orHanded(context, codecs.builtIn(context), context.isReading() ? unknown() : null);
    }

    private Reason unknown() {
        return new Reason(Reason.Kind.FRAMEWORK_TYPE, "Brisk JSON has no converter for " + type.getTypeName());
    }

    private @Nullable Reason reason(boolean reading) {
        Reason setting = setup.settings().reasonFor(type, setup.options(), reading);
        // A value that is declared as Object is written as its class is, which is asked about by itself.
        boolean byClass = type == Object.class && !reading;
        if (setting != null && !byClass) {
            return setting;
        }
        return setup.failing(context, () -> {
            // At the root of a document, nobody has declared Object.
            boolean isRoot = byClass && Typing.BY_CLASS.equals(context.style().context());
            NotRecognised.unless(
                    isRoot || setup.mapper().typing(context.type(), reading) == null, "it has type information");
            JacksonObject actual =
                    byClass ? null : setup.mapper().converterIfAny(context.type(), MemberContext.of(context), reading);
            NotRecognised.unless(
                    actual != null || byClass || !setup.isJacksonPreset() || Modifier.isAbstract(type.getModifiers()),
                    "Jackson has no serializer or deserializer for it");
            if (actual != null
                    && !Likeness.alikeBut(
                            type.isArray() ? ContainerCodecs.INCLUSION : "",
                            actual,
                            setup.stock().converterIfAny(context.type(), null, reading))) {
                throw actual.notRecognised();
            }
        });
    }
}
