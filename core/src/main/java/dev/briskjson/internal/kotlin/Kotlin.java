package dev.briskjson.internal.kotlin;

import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises Kotlin's classes by name, and so without its libraries. */
public final class Kotlin {

    /** The last parameter of a constructor that the compiler has added. */
    static final String MARKER = "kotlin.jvm.internal.DefaultConstructorMarker";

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
