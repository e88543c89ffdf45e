package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JDK's scalars and open types. They stay ours while the mapper does with them what a stock one does. */
final class JdkValues {
    private final Inquiry inquiry;
    private final CodecContext context;
    private final Class<?> type;

    JdkValues(Inquiry inquiry, CodecContext context) {
        this.inquiry = inquiry;
        this.context = context;
        type = context.rawType();
    }

    Codec<Object> codec(Authority.OwnCodecs codecs) {
        Codec<Object> own;
        try {
            own = context.attempt(() -> codecs.builtIn(context));
        } catch (JsonDefinitionException e) {
            if (context.hasFormat() || inquiry.mapper().converterIfAny(type, null, false) == null) {
                throw e;
            }
            return new HandedCodec(inquiry.host(), context, null, unknown(), unknown());
        }
        // A member's own form comes before its type's.
        boolean isNumber = Number.class.isAssignableFrom(Types.boxed(type));
        if (type != Object.class && (context.hasFormat() || (isNumber && context.hasNumberHandling()))) {
            return own;
        }
        Reason forWriting = reason(false);
        Reason forReading = reason(true);
        Codec<Object> stock = own;
        if (inquiry.isExact() && forWriting == null && forReading == null) {
            own = inquiry.exactValues(context).around(stock);
        } else if (inquiry.isExact() && type != Object.class) {
            Reason either = forWriting != null ? forWriting : forReading;
            return inquiry.mixed(context, own, either, either);
        }
        if (forWriting == null
                && forReading == null
                && type.isArray()
                && type != byte[].class
                && type != char[].class
                && inquiry.settings().readsArraysFromOtherValues()) {
            return inquiry.onlyFrom(context, own, first -> first == '[');
        }
        return inquiry.mixed(
                context, own, forWriting, forReading == null && stock.isWriteOnly() ? unknown() : forReading);
    }

    /** An exception is written without its stack trace, unless the application has given it a form. */
    Codec<Object> throwable(Part serializer, Authority.OwnCodecs codecs) {
        List<String> names = WrittenMembers.namesIn(inquiry.dialect(), serializer);
        NotRecognised.unless(
                inquiry.view() == null
                        && !inquiry.isExact()
                        && names.contains("message")
                        && names.stream().anyMatch(name -> name.matches("stack.?[tT]race"))
                        && inquiry.mapper().typing(type, false) == null,
                "it is an exception with a form of its own");
        return inquiry.mixed(context, codecs.builtIn(context), null, unknown());
    }

    private Reason unknown() {
        return new Reason(Reason.Kind.FRAMEWORK_TYPE, "Brisk JSON has no converter for " + type.getTypeName());
    }

    private @Nullable Reason reason(boolean reading) {
        Reason setting = inquiry.settings().reasonFor(type, inquiry.options());
        // A value that is declared as Object is written as its class is, which is asked about by itself.
        boolean byClass = type == Object.class && !reading;
        if (setting != null && !byClass) {
            return setting;
        }
        return inquiry.failing(context, () -> {
            NotRecognised.unless(inquiry.mapper().typing(context.type(), reading) == null, "it has type information");
            Part actual = byClass
                    ? null
                    : inquiry.mapper().converterIfAny(context.type(), MemberContext.of(context), reading);
            NotRecognised.unless(
                    actual != null || byClass || !inquiry.isExact() || Modifier.isAbstract(type.getModifiers()),
                    "Jackson has nothing set up for it");
            if (actual != null
                    && !Likeness.alikeBut(
                            type.isArray() ? Containers.INCLUSION : "",
                            actual,
                            inquiry.stock().converterIfAny(context.type(), null, reading))) {
                throw new NotRecognised(
                        "Jackson has " + actual.target().getClass().getName() + " set up for it");
            }
        });
    }
}
