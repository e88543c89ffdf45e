package dev.briskjson.jackson.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.jackson.internal.binding.BindingSetup;
import dev.briskjson.jackson.internal.binding.JacksonAuthority;
import dev.briskjson.jackson.internal.handback.HandBack;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An application's Jackson, whichever major version that is, as a serializer needs it. */
public abstract class AskedMapper {
    private final Resolver mapper;
    private final Resolver shallow;
    private final Resolver stock;
    private final MapperSettings settings;

    /** {@code stock} stands for the mapper that Boot builds by default. */
    protected AskedMapper(Dialect mapper, Dialect stock, MapperSettings settings) {
        this.mapper = new Resolver(mapper);
        this.stock = new Resolver(stock);
        this.settings = settings;
        shallow = this.mapper.shallow();
    }

    /** Sets the options in which this version of Jackson, as Boot configures it, differs from our presets. */
    protected abstract void applyStockDefaults(JsonOptions.Builder options);

    /** Adds converters for the types that this version of Jackson spells otherwise than the built-in ones do. */
    protected void addStockForms(JsonSerializer.Builder serializer) {}

    /** Has the mapper forget what it has resolved for us, where that would keep a later change to the mapper from counting. */
    public void forgetResolved() {}

    /** Sets the options that stand for this mapper's habits and settings. */
    public final void applyTo(JsonOptions.Builder options) {
        applyStockDefaults(options);
        settings.applyTo(options);
    }

    /** Returns the options of the preset {@code jackson}. */
    public final JsonOptions presetOptions() {
        JsonOptions.Builder options = JsonOptions.web().toBuilder();
        applyTo(options);
        settings.applyPresetTo(options);
        return options.build();
    }

    /** Returns whether the mapper writes a character beyond the basic plane as two escapes. */
    public final boolean escapesSurrogates() {
        return !settings.isOn("combine-unicode-surrogates-in-utf8");
    }

    /** Returns how the mapper differs from the one that Boot builds by default. */
    public final MapperSettings settings() {
        return settings;
    }

    /** Makes a serializer ask this mapper about each type that none of its converters has, under a {@code @JsonView} if there is one. */
    public final void extend(
            JsonSerializer.Builder serializer,
            JsonOptions options,
            @Nullable JacksonPreset jacksonPreset,
            @Nullable Class<?> view,
            HandoverListener listener) {
        if (jacksonPreset == null) {
            addStockForms(serializer);
        }
        serializer.converterFactory(new JacksonAuthority(setup(options, jacksonPreset, view, listener), false));
    }

    /** Returns a serializer that reads and writes as this mapper does, and knows no rule that the mapper does not. */
    public final JsonSerializer twin(@Nullable Class<?> view, HandoverListener listener) {
        JsonOptions options = presetOptions();
        JacksonPreset preset = new JacksonPreset(options, Set.of(), false);
        return JsonSerializer.builder()
                .options(options)
                .converterFactory(new JacksonAuthority(setup(options, preset, view, listener), true))
                .build();
    }

    private BindingSetup setup(
            JsonOptions options, @Nullable JacksonPreset preset, @Nullable Class<?> view, HandoverListener listener) {
        // Jackson refuses a class for a fault in any that it can reach, and the preset has to do the same.
        return new BindingSetup(
                new HandoverTarget(
                        preset == null ? shallow : mapper,
                        view,
                        listener,
                        settings.reasonForDocuments(true) != null,
                        null),
                stock,
                settings,
                options,
                preset);
    }

    /** Returns the preset of a serializer that was derived from one under the preset {@code jackson}, and null for any other. */
    public static @Nullable JacksonPreset presetOf(JsonSerializer serializer) {
        return serializer.view(Object.class).authority() instanceof JacksonAuthority authority
                ? authority.preset()
                : null;
    }

    /** Returns the mapper that is asked. */
    public final Object askedMapper() {
        return mapper.dialect().mapper();
    }

    /** Returns the copy of the mapper whose values come back to an extended serializer. */
    public final Object handingBackTo(JsonSerializer extended) {
        return targetOf(extended).serving().dialect().mapper();
    }

    /** Returns the same of another mapper of this version, which a library has registered for its own types. */
    public final Object handingBackTo(JsonSerializer extended, Object other) {
        return ((HandBack) Objects.requireNonNull(targetOf(extended).shells()))
                .copyOfOther(other, () -> dialectOf(other));
    }

    /** Returns the names that an extended serializer writes for a class that it leaves to Jackson, by Jackson's own. */
    public final Map<String, String> namesInShell(JsonSerializer extended, Class<?> type) {
        Resolver serving = targetOf(extended).serving();
        JacksonObject serializer = serving.converterIfAny(type, null, false);
        Map<String, String> names = new HashMap<>();
        for (Object property :
                serializer == null ? List.of() : serving.dialect().propertiesOf(serializer.target())) {
            names.put(
                    serving.dialect().memberFacts(property).name(),
                    JacksonObject.of(property).name());
        }
        return names;
    }

    protected abstract Dialect dialectOf(Object other);

    private static HandoverTarget targetOf(JsonSerializer extended) {
        return ((JacksonAuthority)
                        Objects.requireNonNull(extended.view(Object.class).authority()))
                .target();
    }

    /** Returns why an extended serializer has Jackson read or write a type as a whole, or null if it does not. */
    public final @Nullable Reason reasonToLeave(
            JsonSerializer extended, Type type, boolean reading, boolean isJacksonPreset) {
        Reason setting = settings.reasonForDocuments(isJacksonPreset);
        try {
            return setting != null
                    ? setting
                    : HandedCodec.reasonOf(extended.view(type).codec(reading));
        } catch (JsonDefinitionException e) {
            // It comes again when the type is used, and its message has the remedy.
            return null;
        }
    }

    /** Returns the class of the serializer or converter that Jackson was given for a class, or null if it writes its members. */
    public final @Nullable Class<?> customWriterOf(Class<?> type) {
        JacksonObject serializer = mapper.converterIfAny(type, null, false);
        if (serializer == null || serializer.is("BeanSerializer", "UnrolledBeanSerializer")) {
            return null;
        }
        try {
            boolean converts = serializer.is("StdDelegatingSerializer", "StdConvertingSerializer");
            return (converts ? serializer.part("_converter") : serializer)
                    .target()
                    .getClass();
        } catch (Uninspectable e) {
            return serializer.target().getClass();
        }
    }

    /** Returns a document as standard JSON, or null if the mapper's parser refuses it too. */
    public final byte @Nullable [] standardised(byte[] document) {
        try {
            return mapper.dialect().standardised(document);
        } catch (Exception malformed) {
            return null;
        }
    }

    /** Has the mapper read a whole document. It fails as a serializer of ours does. */
    public final @Nullable Object read(byte[] document, Type type, @Nullable Class<?> view) {
        try {
            return mapper.dialect().read(document, type, view);
        } catch (Exception e) {
            Dialect.Complaint complaint = mapper.dialect().complaint(e);
            throw complaint == null || complaint.aboutDefinition()
                    ? new JsonDefinitionException("Jackson cannot read " + type.getTypeName(), e)
                    : JacksonErrors.read(complaint, e);
        }
    }

    /** The same for writing. */
    public final byte[] write(@Nullable Object value, Type type, @Nullable Class<?> view) {
        try {
            return mapper.dialect().write(value, type, view);
        } catch (Exception e) {
            throw new JsonWriteException("Jackson failed to write " + type.getTypeName(), "$", e);
        }
    }

    /** Returns Jackson's complaint about its input in our form, or null if {@code failure} is no such thing. */
    public final @Nullable JsonReadException asReadError(Throwable failure) {
        Dialect.Complaint complaint = mapper.dialect().complaint(failure);
        return complaint == null ? null : JacksonErrors.read(complaint, failure);
    }
}
