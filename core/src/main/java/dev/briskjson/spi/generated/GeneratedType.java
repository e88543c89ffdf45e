package dev.briskjson.spi.generated;

import org.jspecify.annotations.Nullable;

/** Stands in for reflection on one class. Its accessors and creators go by the numbers that it describes them with. */
public abstract class GeneratedType {
    /** For generated subclasses. */
    protected GeneratedType() {}

    /** Returns the name of the class that is generated for the class with this binary name. */
    public static String nameFor(String className) {
        return className.replace('$', '_').concat("_Json");
    }

    /** Returns the class that it was generated for. */
    public abstract Class<?> type();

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
