package dev.briskjson.benchmarks.libraries;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One library behind the calls that are measured. Threads may share an instance. */
public interface Mapper {

    @Nullable
    Object read(byte[] json, Class<?> type) throws IOException;

    byte[] write(Object value) throws IOException;

    /** Leaves the stream open. */
    void write(Object value, OutputStream out) throws IOException;

    /** Whether names are fixed at compile time, so that another naming needs other classes. */
    default boolean hasFixedNames() {
        return false;
    }

    /** Returns the library as a Kotlin application would set it up. */
    default Mapper forKotlin() {
        return this;
    }

    /** Returns what reads a merge patch and applies it to a bean of this class, and to its nested bean. */
    default BiConsumer<byte[], Object> patcher(Class<?> type, Class<?> nested) {
        throw new UnsupportedOperationException("its patches are not measured");
    }

    /** Parses to the library's mutable tree. */
    default Object readTree(byte[] json) {
        throw new UnsupportedOperationException("its trees are not measured");
    }

    /** Parses to the library's read-only tree, or else to the only one that it has. */
    default Object readDocument(byte[] json) {
        return readTree(json);
    }

    /** Writes what a tree holds, for the check. This is not timed. */
    default byte[] writeTree(Object tree) throws IOException {
        return write(tree);
    }
}
