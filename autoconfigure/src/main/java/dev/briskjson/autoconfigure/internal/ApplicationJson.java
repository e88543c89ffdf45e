package dev.briskjson.autoconfigure.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.fallback.Fallback;
import dev.briskjson.autoconfigure.internal.fallback.FallbackMapper;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The application's serializer once it knows Spring's types and the way to Jackson, and what goes with it. */
public record ApplicationJson(JsonSerializer serializer, Fallback fallback, JsonMeters meters) {
    /** Extends the serializer that the application configured. Its own converters stay first in the chain. */
    public static ApplicationJson around(
            JsonSerializer configured,
            @Nullable FallbackMapper jackson,
            List<FrameworkTypes> frameworks,
            JsonMeters meters) {
        Fallback fallback = new Fallback(configured, jackson, frameworks, meters);
        JsonSerializer.Builder builder = configured.toBuilder().converterFactory(fallback);
        if (jackson != null) {
            jackson.addStockForms(builder);
        }
        if (ClassUtils.isPresent("org.springframework.http.ProblemDetail", ApplicationJson.class.getClassLoader())) {
            builder.contract(new ProblemDetailContract());
        }
        return new ApplicationJson(builder.build(), fallback, meters);
    }
}
