package dev.briskjson.internal.description;

import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field, record component or method.
 *
 * @param kind what it is
 * @param owner the class that declares it
 * @param name its name in Java
 * @param type the type that it holds, returns or takes, as written in {@code owner}
 * @param modifiers as in {@link Modifier}
 * @param annotations those that stand on it
 * @param access what is costly to find out, and so is only asked for when needed
 */
public record Accessor(
        Kind kind, Class<?> owner, String name, Type type, int modifiers, List<Annotation> annotations, Access access) {
    /** What an accessor is. */
    public enum Kind {
        /** A record component, together with its field and method. */
        COMPONENT,
        /** An instance field. */
        FIELD,
        /** An instance method that takes nothing and returns a value. */
        GETTER,
        /** An instance method that takes one value. */
        SETTER,
        /** An annotated instance method that takes a key and a value; its type is that of the value. */
        ENTRY_SETTER,
        /** An enum constant. */
        CONSTANT,
        /** Any other field or method that carries an annotation. */
        OTHER
    }

    /** Reaches the value. A getter or setter is null where the accessor has no such direction or Java denies access. */
    public interface Access {
        /** Returns what gets the value. */
        @Nullable
        Getter getter();

        /** Returns what sets the value. */
        @Nullable
        Setter setter();

        /** Returns whether the declared nullness rules null out. */
        boolean isNonNull();

        /** Returns the name of the Kotlin property that it belongs to, or null. */
        default @Nullable String property() {
            return null;
        }

        /** Returns what that property demands. */
        default Strictness strictness() {
            return Strictness.NONE;
        }

        /** Returns whether that property is declared nullable. */
        default boolean isNullable() {
            return false;
        }

        /** Returns whether it stands for this field or method, whose own type it may show as a value class. */
        default boolean adapts(Member reflected) {
            return false;
        }
    }

    /** Returns whether it is declared public. */
    public boolean isPublic() {
        return Modifier.isPublic(modifiers);
    }
}
