package dev.briskjson.internal.types;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A generic class with its arguments. It equals the JDK's own form of the same type. */
final class Parameterized implements ParameterizedType {
    private final Class<?> raw;
    private final Type[] arguments;

    // A type is the key of a cache for each document, and finding its owner is a slow call into the JVM.
    private final @Nullable Class<?> owner;
    private final int hash;

    Parameterized(Class<?> raw, Type[] arguments) {
        this.raw = raw;
        this.arguments = arguments;
        owner = raw.getDeclaringClass();
        hash = Arrays.hashCode(arguments) ^ Objects.hashCode(owner) ^ raw.hashCode();
    }

    @Override
    public Type[] getActualTypeArguments() {
        return arguments.clone();
    }

    @Override
    public Type getRawType() {
        return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
        return owner;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof Parameterized ours) {
            return raw == ours.raw && Arrays.equals(arguments, ours.arguments);
        }
        return other instanceof ParameterizedType that
                && raw.equals(that.getRawType())
                && Objects.equals(owner, that.getOwnerType())
                && Arrays.equals(arguments, that.getActualTypeArguments());
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", raw.getName() + "<", ">");
        for (Type argument : arguments) {
            text.add(argument.getTypeName());
        }
        return text.toString();
    }
}
