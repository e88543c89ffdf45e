package dev.briskjson.spi.generated;

import dev.briskjson.error.JsonDefinitionException;
import org.jspecify.annotations.Nullable;

/** Stands in for reflection on one class. Its accessors and creators go by the numbers that it describes them with. */
public abstract class GeneratedType {
    /**
     * The format of the code that this release generates. It rises with any change to this package, or to what generated
     * code is expected to do.
     */
    public static final int FORMAT = 1;

    /** It rises only with a change that earlier code cannot run on. */
    private static final int OLDEST_SUPPORTED_FORMAT = 1;

    private final int format;
    private final Class<?> type;

    /** Takes the {@link #FORMAT} of the processor. Code of every format calls this, so it must never change. */
    protected GeneratedType(int format, Class<?> type) {
        this.format = format;
        this.type = type;
    }

    /** Returns the name of the class that is generated for the class with this binary name. */
    public static String nameFor(String className) {
        return className.replace('$', '_').concat("_Json");
    }

    /**
     * Returns the class that it was generated for. Whoever loads generated code asks this before anything else.
     *
     * @throws JsonDefinitionException if this release cannot run the code
     */
    public final Class<?> type() {
        if (format > FORMAT) {
            throw refusal("a newer", "upgrade briskjson-core");
        } else if (format < OLDEST_SUPPORTED_FORMAT) {
            throw refusal("an older", "compile " + type.getName() + " again with the processor of this release");
        }
        return type;
    }

    private JsonDefinitionException refusal(String age, String remedy) {
        return new JsonDefinitionException(getClass().getName() + " comes from " + age
                + " briskjson-processor than this briskjson-core supports; " + remedy
                + ", or build the serializer with useGeneratedClasses(false)");
    }

    /** Tells what the class declares and inherits. */
    public abstract void describe(Description description);

    /** Reads a field or calls a getter. */
    public @Nullable Object get(int accessor, Object owner) throws Throwable {
        throw new IllegalStateException("no getter has the number " + accessor);
    }

    /** Fills a field or calls a setter. For a method that takes a key too, the value is a {@code Map.Entry}. */
    public void set(int accessor, Object owner, @Nullable Object value) throws Throwable {
        throw new IllegalStateException("no setter has the number " + accessor);
    }

    /** Calls a constructor or static factory. */
    public Object create(int creator, @Nullable Object[] arguments) throws Throwable {
        throw new IllegalStateException("no creator has the number " + creator);
    }

    /** Returns straight-line code for the plan, or null if it has none that fits. */
    public @Nullable Reading reading(ReadPlan plan) {
        return null;
    }

    /** Returns straight-line code for the plan, or null if it has none that fits. */
    public @Nullable Writing writing(WritePlan plan) {
        return null;
    }

    /** Reads the members of an object. */
    public abstract static class Reading {
        /** For generated subclasses. */
        protected Reading() {}

        /** Consumes the object whose opening brace is at the cursor. */
        public abstract Object read(Input in, int brace);
    }

    /** Writes the members of an object. */
    public abstract static class Writing {
        /** For generated subclasses. */
        protected Writing() {}

        /** Writes each name after a separator, starting with the given one, and returns the one for what follows. */
        public abstract int write(Output out, Object owner, int separator);
    }
}
