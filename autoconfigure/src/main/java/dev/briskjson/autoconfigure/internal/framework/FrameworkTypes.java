package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.stream.JsonWriter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Framework classes that only stand for, or around, the application's own. They are written, and never read, here. */
public interface FrameworkTypes {

    /** Returns the classes that Jackson must know nothing special about, if this is to serve any. */
    default List<Class<?>> family() {
        return List.of();
    }

    /** Returns how to write this class, or null if it is none of these. */
    @Nullable
    Writing writing(Class<?> type);

    /**
     * How one class is written.
     *
     * @param stands the classes that it stands for, beyond its type arguments
     */
    record Writing(List<Type> stands, BiConsumer<JsonWriter, Object> action) {}
}
