package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.exact.ExactValues;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.Host;
import dev.briskjson.jackson.internal.handover.TokenSwitch;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.settings.Exactness;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.AnnotatedElement;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all the questions for one serializer share.
 *
 * @param stock a mapper as Boot builds it, whose forms for the JDK's types are the ones that we have built in
 * @param exactness null unless the preset is {@code jackson}
 */
public record Inquiry(
        Host host,
        Resolver stock,
        MapperSettings settings,
        JsonOptions options,
        @Nullable Exactness exactness) {
    private static final Pattern FRAMEWORKS =
            Pattern.compile("(org\\.(springframework|hibernate)|com\\.fasterxml|tools\\.jackson|kotlin)\\..*");

    Resolver mapper() {
        return host.resolver();
    }

    Dialect dialect() {
        return host.resolver().dialect();
    }

    @Nullable
    Class<?> view() {
        return host.view();
    }

    boolean isExact() {
        return exactness != null;
    }

    boolean isLenient() {
        return exactness != null && exactness.lenient();
    }

    ExactValues exactValues(CodecContext context) {
        return new ExactValues(host, settings, Objects.requireNonNull(exactness), context);
    }

    /** Words the reason for a class, or for a member of it. The kind is only a label. */
    Reason reason(Class<?> type, @Nullable MemberContext member, Throwable cause) {
        String what = cause instanceof NotRecognised
                        || cause instanceof Resolver.Unresolved
                        || cause instanceof JsonDefinitionException
                ? String.valueOf(cause.getMessage()).replace("\n\t", ", ")
                : "looking at it failed with " + cause;
        return new Reason(kind(type, member), type.getTypeName() + ": " + what);
    }

    private Reason.Kind kind(Class<?> type, @Nullable MemberContext member) {

        if (FRAMEWORKS.matcher(type.getName()).matches()) {
            return Reason.Kind.FRAMEWORK_TYPE;
        } else if (mapper().isMixedInto(type)) {
            return Reason.Kind.MIXIN;
        }
        return (member != null && member.isAnnotatedForJackson()) || isAnnotated(type)
                ? Reason.Kind.JACKSON_ANNOTATION
                : Reason.Kind.CUSTOM_SERIALIZER;
    }

    private static boolean isAnnotated(Class<?> type) {
        try {
            return Types.hierarchy(type).stream()
                    .filter(each -> !Types.isJdk(each))
                    .flatMap(each -> Stream.of(
                            new AnnotatedElement[] {each},
                            each.getDeclaredFields(),
                            each.getDeclaredMethods(),
                            each.getDeclaredConstructors()))
                    .flatMap(Stream::of)
                    .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
                    .anyMatch(MemberContext::isJacksons);
        } catch (LinkageError e) {
            return false;
        }
    }

    /** Returns our codec as it is, or with the directions that have a reason handed over. */
    Codec<Object> mixed(
            CodecContext context, Codec<Object> own, @Nullable Reason forWriting, @Nullable Reason forReading) {
        return forWriting == null && forReading == null
                ? own
                : new HandedCodec(host, context, own, forWriting, forReading);
    }

    /** Runs the checks for one direction of a type, and returns the reason to hand that over, or null. */
    @Nullable
    Reason failing(CodecContext context, Runnable checks) {
        NotRecognised doubt = NotRecognised.in(checks);
        return doubt == null ? null : reason(context.rawType(), MemberContext.of(context), doubt);
    }

    /** Keeps the values that start as {@code isOurs} says, and lets Jackson read any other. */
    Codec<Object> onlyFrom(CodecContext context, Codec<Object> own, IntPredicate isOurs) {
        return onlyInShape(context, own, in -> isOurs.test(in.peek()));
    }

    Codec<Object> onlyInShape(CodecContext context, Codec<Object> own, Predicate<JsonInput> isOurs) {
        Reason reason =
                reason(context.rawType(), null, new NotRecognised("Jackson reads it from other kinds of value too"));
        return new TokenSwitch(host, context, own, isOurs, reason);
    }
}
