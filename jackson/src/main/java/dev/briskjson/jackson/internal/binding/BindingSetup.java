package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonMerge;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.handover.TokenSwitch;
import dev.briskjson.jackson.internal.preset.PresetValues;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.List;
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
 * @param jacksonPreset null unless the preset is {@code jackson}
 */
public record BindingSetup(
        HandoverTarget target,
        Resolver stock,
        MapperSettings settings,
        JsonOptions options,
        @Nullable JacksonPreset jacksonPreset) {
    private static final Pattern FRAMEWORKS =
            Pattern.compile("(org\\.(springframework|hibernate)|com\\.fasterxml|tools\\.jackson|kotlin)\\..*");

    Resolver mapper() {
        return target.asked();
    }

    Dialect dialect() {
        return target.asked().dialect();
    }

    @Nullable
    Class<?> view() {
        return target.view();
    }

    boolean isJacksonPreset() {
        return jacksonPreset != null;
    }

    boolean isLenient() {
        return jacksonPreset != null && jacksonPreset.lenient();
    }

    PresetValues presetValues(CodecContext context) {
        return new PresetValues(target, settings, Objects.requireNonNull(jacksonPreset), context);
    }

    /** Words the reason for a class, or for a member of it. The kind is only a label. */
    Reason reason(Class<?> type, @Nullable MemberContext member, Throwable cause) {
        String what = cause instanceof NotRecognised
                        || cause instanceof Resolver.Unresolved
                        || cause instanceof Uninspectable
                        || cause instanceof JsonDefinitionException
                ? String.valueOf(cause.getMessage()).replace("\n\t", ", ")
                : "inspecting Jackson's setup for it failed with " + cause;
        List<String> marks = member == null
                ? List.of()
                : member.jacksonsAnnotations().stream()
                        .filter(name -> !what.contains(name))
                        .sorted()
                        .toList();
        return new Reason(
                kind(type, member),
                type.getTypeName() + ": " + what
                        + (marks.isEmpty() ? "" : " (the member has " + String.join(", ", marks) + ")"));
    }

    private Reason.Kind kind(Class<?> type, @Nullable MemberContext member) {

        if (FRAMEWORKS.matcher(type.getName()).matches()) {
            return Reason.Kind.FRAMEWORK_TYPE;
        } else if (mapper().isMixedInto(type)) {
            return Reason.Kind.MIXIN;
        }
        return (member != null && member.isAnnotatedForJackson()) || isAnnotated(type, MemberContext::isJacksons)
                ? Reason.Kind.JACKSON_ANNOTATION
                : Reason.Kind.CUSTOM_SERIALIZER;
    }

    private static boolean isAnnotated(Class<?> type, Predicate<Annotation> wanted) {
        try {
            return Types.hierarchy(type).stream()
                    .filter(each -> !Types.isJdk(each))
                    .flatMap(each -> Stream.of(
                            new AnnotatedElement[] {each},
                            each.getDeclaredFields(),
                            each.getDeclaredMethods(),
                            each.getDeclaredConstructors()))
                    .flatMap(Stream::of)
                    .flatMap(element -> element instanceof Executable each
                            ? Stream.concat(Stream.of(each), Stream.of(each.getParameters()))
                            : Stream.of(element))
                    .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
                    .anyMatch(wanted);
        } catch (LinkageError e) {
            return false;
        }
    }

    /** Returns our codec as it is or, if there is a reason, one that hands its values over. */
    Codec<Object> orHanded(CodecContext context, Codec<Object> own, @Nullable Reason reason) {
        return reason == null ? own : new HandedCodec(target, context, own, reason);
    }

    /**
     * Returns whether we may write something that Jackson does not read, or the reverse. The two directions of a class then
     * have to go to the same library, so each looks at the other.
     */
    boolean hasOwnForms(Authority.OwnCodecs codecs) {
        return codecs.hasConverters() || !settings.writesAlike(options);
    }

    /** Returns whether anything shows, without a deserializer being built, that only Jackson may be able to read a class. */
    boolean mayHaveOwnReader(Type type) {
        return mapper().hasOwnReader(type)
                || isAnnotated(Types.raw(type), each -> each instanceof JacksonInject || each instanceof JsonMerge);
    }

    /** Runs the checks for a type, and returns the reason to hand it over, or null. */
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
        return TokenSwitch.around(target, context, own, isOurs, reason);
    }
}
