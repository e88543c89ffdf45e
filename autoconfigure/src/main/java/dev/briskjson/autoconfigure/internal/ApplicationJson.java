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
public final class ApplicationJson {
    private final Configurer configurer;
    private final List<FrameworkTypes> frameworks;
    private final JsonMeters meters;
    private final Fallback fallback;
    private final JsonSerializer serializer;

    /** Gives the serializer that the application configured. */
    @FunctionalInterface
    public interface Configurer {
        /** Returns it as it is beside this mapper, whose settings may carry over. */
        JsonSerializer beside(@Nullable FallbackMapper jackson);
    }

    /** Extends the serializer that the application configured. Its own converters stay first in the chain. */
    public ApplicationJson(
            Configurer configurer,
            @Nullable FallbackMapper jackson,
            List<FrameworkTypes> frameworks,
            JsonMeters meters) {
        this.configurer = configurer;
        this.frameworks = frameworks;
        this.meters = meters;
        JsonSerializer configured = configurer.beside(jackson);
        fallback = new Fallback(configured, jackson, frameworks, meters);
        JsonSerializer.Builder builder = configured.toBuilder().converterFactory(fallback);
        if (jackson != null) {
            jackson.addStockForms(builder);
        }
        if (ClassUtils.isPresent("org.springframework.http.ProblemDetail", ApplicationJson.class.getClassLoader())) {
            builder.contract(new ProblemDetailContract());
        }
        serializer = builder.build();
    }

    /** Returns the same beside another mapper. */
    public ApplicationJson beside(FallbackMapper jackson) {
        return new ApplicationJson(configurer, jackson, frameworks, meters);
    }

    public JsonSerializer serializer() {
        return serializer;
    }

    public Fallback fallback() {
        return fallback;
    }

    public JsonMeters meters() {
        return meters;
    }
}
