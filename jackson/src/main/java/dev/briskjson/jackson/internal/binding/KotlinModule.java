package dev.briskjson.jackson.internal.binding;

import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the parts of Jackson's module for Kotlin. */
final class KotlinModule {

    /** The fields that its instantiator adds to the standard one's, and that we understand. */
    static final String INSTANTIATOR_STATE = "cache nullIsSameAsDefault nullToEmptyCollection nullToEmptyMap";

    private static final Pattern PACKAGE = Pattern.compile("(com\\.fasterxml|tools)\\.jackson\\.module\\.kotlin");

    private KotlinModule() {}

    /** Returns whether a part is the module's, and its class matches this pattern after the package. */
    static boolean owns(@Nullable JacksonObject part, String pattern) {
        Class<?> type = part == null ? null : part.target().getClass();
        return type != null
                && PACKAGE.matcher(type.getPackageName()).matches()
                && type.getName().substring(type.getPackageName().length() + 1).matches(pattern);
    }

    /** Returns whether a mapper has the module. It takes any Kotlin class, to find Kotlin's own. */
    static boolean isIn(Resolver mapper, Class<?> kotlinClass) {
        try {
            return owns(
                    mapper.serializer(Class.forName("kotlin.UInt", false, kotlinClass.getClassLoader()), null), ".*");
        } catch (ClassNotFoundException | Resolver.Unresolved e) {
            return false;
        }
    }

    static boolean isInstantiator(@Nullable JacksonObject part) {
        return owns(part, "KotlinValueInstantiator");
    }

    /** Returns the deserializer behind one that answers with an {@code object}'s only instance, as our creator does too. */
    static @Nullable JacksonObject withoutSingleton(@Nullable JacksonObject deserializer) {
        return deserializer != null && owns(deserializer, "KotlinObjectSingletonDeserializer")
                ? deserializer.part("defaultDeserializer")
                : deserializer;
    }

    /** Returns whether a serializer only passes its value through a converter of the module. */
    static boolean converts(@Nullable JacksonObject serializer, String converter) {
        return serializer != null
                && serializer.is("StdDelegatingSerializer", "StdConvertingSerializer")
                && owns(serializer.optional("_converter"), converter);
    }
}
