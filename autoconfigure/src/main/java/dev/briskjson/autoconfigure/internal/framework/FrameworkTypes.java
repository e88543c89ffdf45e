package dev.briskjson.autoconfigure.internal.framework;

import dev.briskjson.JsonSerializer;
import dev.briskjson.jackson.internal.AskedMapper;
import org.jspecify.annotations.Nullable;

/** Framework classes that only stand for, or around, the application's own. */
public interface FrameworkTypes {
    /** Adds what writes them to a serializer, which goes on to ask this Jackson if there is one. */
    void extend(JsonSerializer.Builder serializer, @Nullable AskedMapper jackson);

    /** Returns whether their JSON is the one that stock Spring Boot gives. */
    boolean areWrittenAsByJackson();
}
