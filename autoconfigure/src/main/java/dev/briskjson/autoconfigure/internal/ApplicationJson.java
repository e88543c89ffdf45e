package dev.briskjson.autoconfigure.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.report.Ledger;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The application's serializer once it knows Spring's types and the way to Jackson, and what goes with it. */
public final class ApplicationJson {
    private final Configurer configurer;
    private final NamedFormats formats;

    /** Shared by all that stand beside one mapper. */
    private final Map<String, ApplicationJson> named;

    private final List<FrameworkTypes> frameworks;
    private final JsonMeters meters;
    private final @Nullable AskedMapper jackson;
    private final Fallback fallback;
    private final Ledger ledger;
    private final @Nullable JacksonPreset jacksonPreset;
    private final JsonSerializer configured;
    private final JsonSerializer serializer;

    /** Gives the serializer that the application configured. */
    @FunctionalInterface
    public interface Configurer {
        /** Returns it as it is beside this mapper, whose settings may carry over. */
        Configured beside(@Nullable AskedMapper jackson);
    }

    /** A serializer that does not ask Jackson yet. {@code jacksonPreset} is null unless the preset is {@code jackson}. */
    public record Configured(
            JsonSerializer serializer, @Nullable JacksonPreset jacksonPreset) {}

    /** Extends the serializer that the application configured. Its own converters stay first in the chain. */
    public ApplicationJson(
            Configurer configurer,
            NamedFormats formats,
            @Nullable AskedMapper jackson,
            List<FrameworkTypes> frameworks,
            JsonMeters meters) {
        this(configurer, formats, new ConcurrentHashMap<>(), jackson, frameworks, meters, new Ledger());
    }

    private ApplicationJson(
            Configurer configurer,
            NamedFormats formats,
            Map<String, ApplicationJson> named,
            @Nullable AskedMapper jackson,
            List<FrameworkTypes> frameworks,
            JsonMeters meters,
            Ledger ledger) {
        this.formats = formats;
        this.named = named;
        this.ledger = ledger;
        this.configurer = configurer;
        this.frameworks = frameworks;
        this.meters = meters;
        this.jackson = jackson;
        fallback = new Fallback(meters, ledger);
        Configured given = configurer.beside(jackson);
        configured = given.serializer();
        jacksonPreset = given.jacksonPreset();
        if (jackson != null) {
            jackson.settings()
                    .warnings(configured.options(), jacksonPreset != null)
                    .forEach(fallback::warn);
        }
        serializer = underView(null);
    }

    /** Makes the serializer for the members of one {@code @JsonView}, or for all. */
    public JsonSerializer underView(@Nullable Class<?> view) {
        return extended(view, jacksonPreset);
    }

    /** Makes the serializer that reads a refused body again under the preset {@code jackson}. */
    public JsonSerializer forSecondReading(@Nullable Class<?> view) {
        return extended(view, Objects.requireNonNull(jacksonPreset).forSecondReading());
    }

    private JsonSerializer extended(@Nullable Class<?> view, @Nullable JacksonPreset preset) {
        JsonSerializer.Builder builder = configured.toBuilder();
        frameworks.stream()
                .filter(types -> preset == null || types.areWrittenAsByJackson())
                .forEach(types -> types.extend(builder, jackson));
        if (jackson != null) {
            jackson.extend(builder, configured.options(), preset, view, fallback);
        }
        if (preset == null
                && ClassUtils.isPresent(
                        "org.springframework.http.ProblemDetail", ApplicationJson.class.getClassLoader())) {
            ProblemDetailContract.addTo(builder);
        }
        return builder.build();
    }

    /** Returns the same beside another mapper. */
    public ApplicationJson beside(AskedMapper jackson) {
        return new ApplicationJson(configurer, formats, new ConcurrentHashMap<>(), jackson, frameworks, meters, ledger);
    }

    /** Returns the same for a named serializer. */
    public ApplicationJson named(String name) {
        Configurer other = formats.byName().get(name);
        if (other == null) {
            throw new IllegalArgumentException(formats.unknown(name));
        }
        return named.computeIfAbsent(name, first -> with(other));
    }

    /** Returns the same for any serializer. */
    public ApplicationJson around(JsonSerializer given) {
        return with(mapper -> new Configured(given, mapper == null ? null : AskedMapper.presetOf(given)));
    }

    private ApplicationJson with(Configurer other) {
        return new ApplicationJson(other, formats, named, jackson, frameworks, meters, ledger);
    }

    public NamedFormats formats() {
        return formats;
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

    /** Returns whether the preset is {@code jackson}. */
    public boolean isJacksonPreset() {
        return jacksonPreset != null;
    }

    /** Returns whether, under that preset, the options ask for a reading that Jackson does not know. */
    public boolean hasOwnReadingOptions() {
        return jacksonPreset != null && jacksonPreset.hasOwnRules(configured.options());
    }

    /** Returns whether the preset is {@code jackson}, and no option is set on top of it. */
    public boolean isPlainPresetJackson() {
        return jacksonPreset != null && jacksonPreset.preset().equals(configured.options());
    }

    public Ledger ledger() {
        return ledger;
    }

    public Fallback fallback() {
        return fallback;
    }

    public JsonMeters meters() {
        return meters;
    }
}
