package dev.briskjson.benchmarks.libraries;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** One library behind the calls that are measured. An instance serves one thread. */
public interface Mapper {

    @Nullable
    Object read(byte[] json, Class<?> type) throws IOException;

    byte[] write(Object value) throws IOException;

    /** Leaves the stream open. */
    void write(Object value, OutputStream out) throws IOException;
}
