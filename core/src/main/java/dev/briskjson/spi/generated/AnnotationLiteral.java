package dev.briskjson.spi.generated;

import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An annotation that is made from source, without reflection or a proxy. A subclass implements the annotation's type. */
@SuppressWarnings({"ImmutableAnnotationChecker", "EqualsGetClass"
}) // The map is never changed; only a proxy's class is asked.
public abstract class AnnotationLiteral implements Annotation {
    private final Class<? extends Annotation> type;
    private final Map<String, Object> attributes = new TreeMap<>();

    /** Takes each attribute's name, followed by its value. */
    protected AnnotationLiteral(Class<? extends Annotation> type, Object... namesAndValues) {
        this.type = type;
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** Returns an attribute, or null if the annotation's type did not have it at compile time. */
    public final @Nullable Object attributeNamed(String name) {
        return attributes.get(name);
    }

    @Override
    public final Class<? extends Annotation> annotationType() {
        return type;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (other instanceof AnnotationLiteral that) {
            return type == that.type
                    && Arrays.deepEquals(
                            attributes.values().toArray(),
                            that.attributes.values().toArray());
        }
        // The JDK's own annotations can compare themselves with any implementation.
        return type.isInstance(other) && Proxy.isProxyClass(other.getClass()) && other.equals(this);
    }

    /** As {@link Annotation#hashCode()} defines it. */
    @Override
    public final int hashCode() {
        int hash = 0;
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            // An array of one element hashes as 31 plus that element, whatever kind of array the element may be.
            int value = Arrays.deepHashCode(new Object[] {attribute.getValue()}) - 31;
            hash += (127 * attribute.getKey().hashCode()) ^ value;
        }
        return hash;
    }

    @Override
    public final String toString() {
        return "@" + type.getName() + Arrays.deepToString(attributes.values().toArray());
    }
}
