package dev.briskjson.internal.types;

import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some subtype of a bound. It equals the JDK's own form of the same type. */
record Wildcard(Type bound) implements WildcardType {

    @Override
    public Type[] getUpperBounds() {
        return new Type[] {bound};
    }

    @Override
    public Type[] getLowerBounds() {
        return new Type[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WildcardType that
                && that.getLowerBounds().length == 0
                && Arrays.equals(getUpperBounds(), that.getUpperBounds());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(getLowerBounds()) ^ Arrays.hashCode(getUpperBounds());
    }

    @Override
    public String toString() {
        return bound == Object.class ? "?" : "? extends " + bound.getTypeName();
    }
}
