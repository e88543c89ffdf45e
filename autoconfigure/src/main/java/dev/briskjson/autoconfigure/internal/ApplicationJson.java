package dev.briskjson.autoconfigure.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.jackson.internal.AskedMapper;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The application's serializer once it knows Spring's types and the way to Jackson, and what goes with it. */
public final class ApplicationJson {
    private final Configurer configurer;
    private final List<FrameworkTypes> frameworks;
    private final JsonMeters meters;
    private final @Nullable AskedMapper jackson;
    private final Fallback fallback;
    private final JsonSerializer configured;
    private final JsonSerializer serializer;

    /** Gives the serializer that the application configured. */
    @FunctionalInterface
    public interface Configurer {
        /** Returns it as it is beside this mapper, whose settings may carry over. */
        JsonSerializer beside(@Nullable AskedMapper jackson);
    }

    /** Extends the serializer that the application configured. Its own converters stay first in the chain. */
    public ApplicationJson(
            Configurer configurer, @Nullable AskedMapper jackson, List<FrameworkTypes> frameworks, JsonMeters meters) {
        this.configurer = configurer;
        this.frameworks = frameworks;
        this.meters = meters;
        this.jackson = jackson;
        fallback = new Fallback(meters);
        configured = configurer.beside(jackson);
        if (jackson != null) {
            jackson.settings().warnings(configured.options()).forEach(fallback::warn);
        }
        serializer = underView(null);
    }

    /** Makes the serializer for the members of one {@code @JsonView}, or for all. */
    public JsonSerializer underView(@Nullable Class<?> view) {
        JsonSerializer.Builder builder = configured.toBuilder();
        frameworks.forEach(types -> types.extend(builder, jackson));
        if (jackson != null) {
            jackson.extend(builder, configured.options(), view, fallback);
        }
        if (ClassUtils.isPresent("org.springframework.http.ProblemDetail", ApplicationJson.class.getClassLoader())) {
            builder.contract(new ProblemDetailContract());
        }
        return builder.build();
    }

    /** Returns the same beside another mapper. */
    public ApplicationJson beside(AskedMapper jackson) {
        return new ApplicationJson(configurer, jackson, frameworks, meters);
    }

    public JsonSerializer serializer() {
        return serializer;
    }

    /** Returns the serializer as the application configured it, which does not ask Jackson. */
    public JsonSerializer configured() {
        return configured;
    }

    public @Nullable AskedMapper jackson() {
        return jackson;
    }

    public Fallback fallback() {
        return fallback;
    }

    public JsonMeters meters() {
        return meters;
    }
}
