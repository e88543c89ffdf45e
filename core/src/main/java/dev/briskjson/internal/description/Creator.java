package dev.briskjson.internal.description;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A constructor or static factory.
 *
 * @param isConstructor false for a static factory
 * @param modifiers as {@link Modifier} has them
 * @param annotations those that stand on it
 * @param parameters all that it takes, including any that the compiler added
 * @param invoker what calls it
 * @param withDefaults null unless a parameter has a default argument. After the parameters, it takes an int for each 32 of
 *     them, with a bit for each that is to get its default, and then null.
 */
public record Creator(
        boolean isConstructor,
        int modifiers,
        List<Annotation> annotations,
        List<Input> parameters,
        Invoker invoker,
        @Nullable Invoker withDefaults) {

    /** For one without default arguments. */
    public Creator(
            boolean isConstructor,
            int modifiers,
            List<Annotation> annotations,
            List<Input> parameters,
            Invoker invoker) {
        this(isConstructor, modifiers, annotations, parameters, invoker, null);
    }

    /** Returns how many ints {@link #withDefaults} takes after so many parameters. */
    public static int maskCount(int parameters) {
        return (parameters + Integer.SIZE - 1) / Integer.SIZE;
    }

    public boolean isPublic() {
        return Modifier.isPublic(modifiers);
    }

    /**
     * A parameter.
     *
     * @param name its name, or null if the class file does not have it
     * @param type its type as written
     * @param annotations those that stand on it
     * @param nonNull whether the declared nullness rules null out
     */
    public record Input(
            @Nullable String name,
            Type type,
            List<Annotation> annotations,
            BooleanSupplier nonNull,
            Strictness strictness) {

        /** For a parameter in Java. */
        public Input(@Nullable String name, Type type, List<Annotation> annotations, BooleanSupplier nonNull) {
            this(name, type, annotations, nonNull, Strictness.NONE);
        }
    }

    /** Calls a creator. */
    public interface Invoker {
        /** Returns whether Java allows the call. */
        boolean isAccessible();

        /** Returns a handle that takes the parameters one by one. There must be no more than 120 of them. */
        MethodHandle handle();

        /** Returns the constructor or method, if {@link #invoke} does nothing but call that. */
        default @Nullable Member member() {
            return null;
        }

        /** Makes the call, and throws what it throws. */
        Object invoke(@Nullable Object[] arguments) throws Throwable;
    }
}
