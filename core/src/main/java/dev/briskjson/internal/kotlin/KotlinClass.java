package dev.briskjson.internal.kotlin;

import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.WeakClassCache;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one class declares in Kotlin, in the terms of Java's reflection.
 *
 * @param creators its constructors, and the functions of its companion that return it
 * @param instance the field that holds an {@code object}; null for any other class
 * @param obstacle why none of this is known, with the remedy; null if it is
 */
public record KotlinClass(
        List<Declared> properties,
        List<Maker> creators,
        List<Class<?>> sealedSubclasses,
        @Nullable Field instance,
        @Nullable String obstacle) {

    private static final WeakClassCache<KotlinClass> CLASSES = new WeakClassCache<>(KotlinClass::read);

    /** The standard library's classes whose properties are their data. */
    private static final Set<String> STANDARD_DATA =
            Set.of("kotlin.Pair", "kotlin.Triple", "kotlin.Unit", "kotlin.collections.IndexedValue");

    /**
     * The type of a property or parameter.
     *
     * @param type with value classes as themselves
     */
    public record Use(Type type, boolean isNullable, Strictness strictness) {}

    /** A property. The field may hold its delegate. */
    public record Declared(
            String name,
            Use use,
            @Nullable Field field,
            @Nullable Method getter,
            @Nullable Method setter) {}

    /** A parameter. */
    public record Argument(String name, Use use) {}

    /**
     * A constructor, or a function of the companion.
     *
     * @param target what Java sees of it: a constructor or a static method of the class, or else a method of the companion
     * @param annotated what carries its annotations
     * @param withDefaults what the compiler has added for its default arguments, or null
     * @param companion the field that holds the receiver of a function
     */
    public record Maker(
            Executable target,
            Executable annotated,
            @Nullable Executable withDefaults,
            @Nullable Field companion,
            List<Argument> arguments,
            boolean isPrimary) {}

    /** The class must have been compiled from Kotlin. */
    public static KotlinClass of(Class<?> type) {
        return CLASSES.of(type);
    }

    /** Returns the property to which a field or method belongs, or null. */
    public @Nullable Declared propertyOf(Member member) {
        for (Declared property : properties) {
            if (member.equals(property.field) || member.equals(property.getter) || member.equals(property.setter)) {
                return property;
            }
        }
        return null;
    }

    /** Returns the primary constructor, or null. */
    public @Nullable Maker primary() {
        return creators.stream().filter(Maker::isPrimary).findFirst().orElse(null);
    }

    private static KotlinClass read(Class<?> type) {
        if (type.getName().startsWith("kotlin.") && !STANDARD_DATA.contains(type.getName())) {
            return unknown("it has no built-in converter; register one, or hide the member with @JsonIgnore");
        } else if (!Kotlin.canReflect(type)) {
            return unknown(
                    "it is a Kotlin class, and only kotlin-reflect can tell its properties, defaults and nullability;"
                            + " add the dependency org.jetbrains.kotlin:kotlin-reflect");
        }
        return KotlinReflection.read(type);
    }

    static KotlinClass unknown(String obstacle) {
        return new KotlinClass(List.of(), List.of(), List.of(), null, obstacle);
    }
}
