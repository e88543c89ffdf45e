package dev.briskjson.internal.kotlin;

import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises Kotlin's classes by name, and so without its libraries. */
public final class Kotlin {

    /** The last parameter of a constructor that the compiler has added. */
    private static final String MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";

    private static final Map<String, Integer> UNSIGNED_BITS = Map.of(
            "kotlin.UByte",
            Byte.SIZE,
            "kotlin.UShort",
            Short.SIZE,
            "kotlin.UInt",
            Integer.SIZE,
            "kotlin.ULong",
            Long.SIZE);

    private Kotlin() {}

    /** Returns whether a class was compiled from Kotlin. */
    public static boolean compiled(Class<?> type) {
        return metadata(type) != null;
    }

    /** Returns whether a class or any of its superclasses was. */
    public static boolean shapes(Class<?> type) {
        return compiled(type) || (type.getSuperclass() != null && shapes(type.getSuperclass()));
    }

    /** Returns whether a constructor has default arguments or takes a value class, which Java's view of it does not show. */
    public static boolean hasMarkedConstructor(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors()).anyMatch(Kotlin::isMarked);
    }

    /** Returns the width of an unsigned number, or null for any other class. */
    public static @Nullable Integer unsignedBits(Class<?> type) {
        return UNSIGNED_BITS.get(type.getName());
    }

    static boolean isMarked(Executable executable) {
        Class<?>[] parameters = executable.getParameterTypes();
        return parameters.length > 0
                && parameters[parameters.length - 1].getName().equals(MARKER);
    }

    /** Returns whether kotlin-reflect is there, and shares its Kotlin with this class. */
    static boolean canReflect(Class<?> type) {
        try {
            ClassLoader loader = Class.forName("kotlin.reflect.full.KClasses", false, Kotlin.class.getClassLoader())
                    .getClassLoader();
            return Class.forName("kotlin.Metadata", false, loader).isInstance(metadata(type));
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static @Nullable Annotation metadata(Class<?> type) {
        if (!Types.isJdk(type)) {
            for (Annotation annotation : type.getDeclaredAnnotations()) {
                if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                    return annotation;
                }
            }
        }
        return null;
    }
}
