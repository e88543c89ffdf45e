package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.exact.Shapes;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Kotlin's value classes and unsigned numbers, where Jackson's module writes and reads them as the value inside. */
final class KotlinValues {

    private KotlinValues() {}

    /** Returns the codec for such a class, or null if Jackson treats the class in some other way. */
    static @Nullable Codec<Object> codec(
            Inquiry inquiry, CodecContext context, Part serializer, Authority.OwnCodecs own) {
        if (KotlinModule.owns(serializer, "U(Byte|Short|Int|Long)Serializer")) {
            Part deserializer = inquiry.mapper().deserializer(context.type(), MemberContext.of(context));
            NotRecognised.unless(
                    KotlinModule.owns(deserializer, "U\\w+Deserializer"), "it has a deserializer of its own");
            Codec<Object> unsigned = own.builtIn(context);
            return inquiry.isExact() ? inquiry.onlyInShape(context, unsigned, Shapes::isInteger) : unsigned;
        } else if (!unwraps(serializer)) {
            return null;
        }
        return inquiry.mixed(
                context,
                own.builtIn(context),
                null,
                inquiry.failing(
                        context, () -> requirePlainReading(inquiry, context.type(), MemberContext.of(context))));
    }

    /** Requires that a member which has the value inside such a class is written as that class is. */
    static void requireBoxing(Inquiry inquiry, Part writer, Type valueClass, MemberContext member) {
        NotRecognised.unless(
                KotlinModule.converts(writer.optional("_serializer"), "\\w*ValueClassBoxConverter")
                        && writer.value("_suppressableValue") == null
                        && !member.isAnnotatedForJackson()
                        && inquiry.mapper().typing(valueClass, false) == null,
                "it is a value class with rules of its own");
    }

    /** Requires that Jackson reads the value inside, and calls the primary constructor with it. */
    static void requirePlainReading(Inquiry inquiry, Type type, @Nullable MemberContext member) {
        NotRecognised.unless(
                KotlinModule.owns(inquiry.mapper().deserializer(type, member), ".*BoxDeserializer.*")
                        && inquiry.mapper().typing(type, true) == null
                        && Stream.of(Types.raw(type).getDeclaredMethods())
                                .noneMatch(method -> method.isAnnotationPresent(JsonCreator.class)),
                "it is a value class that is read in a way of its own");
    }

    /** Returns the class inside a value class whose keys are spelt as those of that class; null for any other. */
    static @Nullable Class<?> keyInside(Class<?> type, @Nullable Part serializer, @Nullable Part deserializer) {
        ValueClass value = ValueClass.of(type);
        return value != null
                        && KotlinModule.owns(serializer, "ValueClassUnboxKeySerializer")
                        && KotlinModule.owns(deserializer, "ValueClassKeyDeserializer.*")
                ? Types.boxed(value.inside())
                : null;
    }

    private static boolean unwraps(Part serializer) {
        return KotlinModule.owns(serializer, "ValueClassUnboxSerializer")
                || KotlinModule.converts(serializer, "\\w*ValueClassUnboxConverter");
    }
}
