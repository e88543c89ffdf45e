package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.preset.Spellings;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Kotlin's value classes and unsigned numbers, where Jackson's module writes and reads them as the value inside. */
final class KotlinValues {

    /** The module for Jackson 2 drops these on the way to the value inside, so a member that has them stays ours. */
    private static final Set<String> HIDING = Set.of("@JsonIgnoreProperties", "@JsonIncludeProperties");

    private KotlinValues() {}

    /** Returns the codec for such a class, or null if Jackson treats the class in some other way. */
    static @Nullable Codec<Object> codec(
            BindingSetup setup, CodecContext context, JacksonObject serializer, Authority.OwnCodecs own) {
        if (KotlinModule.owns(serializer, "U(Byte|Short|Int|Long)Serializer")) {
            NotRecognised.unless(
                    !context.isReading()
                            || KotlinModule.owns(
                                    setup.mapper().deserializer(context.type(), MemberContext.of(context)),
                                    "U\\w+Deserializer"),
                    "it has a deserializer of its own");
            Codec<Object> unsigned = own.builtIn(context);
            return setup.isJacksonPreset() ? setup.onlyInShape(context, unsigned, Spellings::isInteger) : unsigned;
        } else if (!unwraps(serializer)) {
            return null;
        }
        return setup.orHanded(
                context,
                own.builtIn(context),
                !context.isReading()
                        ? null
                        : setup.failing(
                                context, () -> requirePlainReading(setup, context.type(), MemberContext.of(context))));
    }

    /** Requires that a member which has the value inside such a class is written as that class is. */
    static void requireBoxing(BindingSetup setup, JacksonObject writer, Type valueClass, MemberContext member) {
        NotRecognised.unless(
                KotlinModule.converts(writer.optional("getSerializer()"), "\\w*ValueClassBoxConverter")
                        && writer.value("_suppressableValue") == null
                        && HIDING.containsAll(member.jacksonsAnnotations())
                        && setup.mapper().typing(valueClass, false) == null,
                "it is a value class with rules of its own");
    }

    /** Requires that Jackson reads the value inside, and calls the primary constructor with it. */
    static void requirePlainReading(BindingSetup setup, Type type, @Nullable MemberContext member) {
        NotRecognised.unless(
                KotlinModule.owns(setup.mapper().deserializer(type, member), ".*BoxDeserializer.*")
                        && setup.mapper().typing(type, true) == null
                        && Stream.of(Types.raw(type).getDeclaredMethods())
                                .noneMatch(method -> method.isAnnotationPresent(JsonCreator.class)),
                "it is a value class that is read in a way of its own");
    }

    /** Returns the class inside a value class whose keys are spelt as those of that class; null for any other. */
    static @Nullable Class<?> keyInside(
            Class<?> type, @Nullable JacksonObject serializer, @Nullable JacksonObject deserializer) {
        ValueClass value = ValueClass.of(type);
        return value != null
                        && KotlinModule.owns(serializer, "ValueClassUnboxKeySerializer")
                        && KotlinModule.owns(deserializer, "ValueClassKeyDeserializer.*")
                ? Types.boxed(value.inside())
                : null;
    }

    private static boolean unwraps(JacksonObject serializer) {
        return KotlinModule.owns(serializer, "ValueClassUnboxSerializer")
                || KotlinModule.converts(serializer, "\\w*ValueClassUnboxConverter");
    }
}
