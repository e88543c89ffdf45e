package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.options.JsonOptions;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.Ordered;

/** The first customizer: the preset, then the habits and settings of the Jackson in use, then the properties that are set. */
final class PropertiesCustomizer implements JsonSerializerCustomizer, Ordered {
    private static final int MAX_ERRORS = 10;

    private final BriskJsonProperties.Format format;
    private final JsonOptions options;
    private final @Nullable JacksonPreset jacksonPreset;

    PropertiesCustomizer(BriskJsonProperties properties, @Nullable AskedMapper jackson) {
        this(properties.format(), jackson);
        if (properties.shadow().enabled()) {
            required(jackson, "briskjson.shadow.enabled", true, "Shadow mode compares Brisk JSON with Jackson");
        }
    }

    private PropertiesCustomizer(BriskJsonProperties.Format format, @Nullable AskedMapper jackson) {
        this.format = format;
        JsonOptions preset = preset(format.preset(), jackson);
        jacksonPreset = format.preset() == BriskJsonProperties.Preset.JACKSON
                ? new JacksonPreset(preset, restricted(format.coerce()), false)
                : null;
        options = withProperties(preset);
    }

    private JsonOptions withProperties(JsonOptions base) {
        JsonOptions.Builder builder = base.toBuilder();
        naming(format.naming(), builder);
        enums(format.enums(), builder);
        numbers(format.numbers(), builder);
        coerce(format.coerce(), builder);
        read(format.read(), builder);
        write(format.write(), builder);
        limits(format.limits(), builder);
        ifSet(format.dates().format(), builder::dateFormat);
        ifSet(format.codeGeneration(), builder::codeGeneration);
        return builder.build();
    }

    /**
     * Returns what builds each named serializer. It has the converters and contracts of the application's own serializer, and
     * none of its options, whoever has set those.
     */
    static NamedFormats named(BriskJsonProperties properties, ApplicationJson.Configurer own) {
        Map<String, ApplicationJson.Configurer> byName = new TreeMap<>();
        properties.serializers().forEach((name, format) -> {
            if (format.naming().shareWithJackson()) {
                throw new InvalidConfigurationPropertyValueException(
                        "briskjson.serializers." + name + ".naming.share-with-jackson",
                        true,
                        "Only the application's own serializer can share its names with Boot's mapper.");
            }
            byName.put(name, mapper -> {
                PropertiesCustomizer named = new PropertiesCustomizer(format, mapper);
                return new ApplicationJson.Configured(
                        own.beside(mapper).serializer().toBuilder()
                                .options(named.options)
                                .build(),
                        named.jacksonPreset);
            });
        });
        String forClients = properties.http().clientSerializer();
        NamedFormats formats = new NamedFormats(byName, forClients);
        if (forClients != null && !byName.containsKey(forClients)) {
            throw new InvalidConfigurationPropertyValueException(
                    "briskjson.http.client-serializer", forClients, formats.unknown(forClients));
        }
        return formats;
    }

    /** Returns what builds the application's serializer with some customizers, in their order, among which this one stands. */
    ApplicationJson.Configurer configurer(Supplier<Stream<JsonSerializerCustomizer>> customizers) {
        return mapper -> {
            JsonSerializer.Builder builder = JsonSerializer.builder();
            PropertiesCustomizer beside = beside(mapper);
            customizers
                    .get()
                    .map(customizer -> customizer instanceof PropertiesCustomizer ? beside : customizer)
                    .forEachOrdered(customizer -> customizer.customize(builder));
            return new ApplicationJson.Configured(builder.build(), beside.jacksonPreset());
        };
    }

    /** Returns the same for an application that builds its serializer itself. */
    ApplicationJson.Configurer around(JsonSerializer own) {
        return mapper -> new ApplicationJson.Configured(own, beside(mapper).jacksonPreset());
    }

    private PropertiesCustomizer beside(@Nullable AskedMapper jackson) {
        return new PropertiesCustomizer(format, jackson);
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public void customize(JsonSerializer.Builder builder) {
        builder.options(options);
    }

    private @Nullable JacksonPreset jacksonPreset() {
        return jacksonPreset;
    }

    private static JsonOptions preset(BriskJsonProperties.Preset preset, @Nullable AskedMapper jackson) {
        return switch (preset) {
            case WEB -> withHabits(JsonOptions.web(), jackson);
            case GENERAL -> withHabits(JsonOptions.general(), jackson);
            case STRICT -> withHabits(JsonOptions.strict(), jackson);
            case JACKSON ->
                required(jackson, "briskjson.preset", "jackson", "This preset asks Jackson what to do")
                        .presetOptions();
        };
    }

    private static JsonOptions withHabits(JsonOptions preset, @Nullable AskedMapper jackson) {
        JsonOptions.Builder builder = preset.toBuilder().maxErrors(MAX_ERRORS);
        ifSet(jackson, mapper -> mapper.applyTo(builder));
        return builder.build();
    }

    private static AskedMapper required(@Nullable AskedMapper jackson, String property, Object value, String why) {
        if (jackson == null) {
            throw new InvalidConfigurationPropertyValueException(
                    property, value, why + ", and Jackson is not on the class path. Add it, or remove the property.");
        }
        return jackson;
    }

    /** Under the preset {@code jackson} these coercions are Jackson's, until somebody switches them off. */
    private static Set<JacksonPreset.Values> restricted(BriskJsonProperties.Coerce coerce) {
        Map<JacksonPreset.Values, Boolean> off = Map.of(
                JacksonPreset.Values.NUMBERS, Boolean.FALSE.equals(coerce.wholeDecimals()),
                JacksonPreset.Values.BOOLEANS, Boolean.FALSE.equals(coerce.booleans()),
                JacksonPreset.Values.ENUMS, Boolean.FALSE.equals(coerce.enumFromNumber()),
                JacksonPreset.Values.DATES, false);
        return off.keySet().stream()
                .filter(values ->
                        Boolean.TRUE.equals(off.get(values)) || Boolean.FALSE.equals(coerce.emptyStringAsNull()))
                .collect(Collectors.toUnmodifiableSet());
    }

    static void naming(BriskJsonProperties.Naming naming, JsonOptions.Builder options) {
        ifSet(naming.properties(), options::propertyNaming);
        // Whoever names the constants means their names, whatever Jackson would have written.
        ifSet(naming.enums(), policy -> options.enumNaming(policy).enumsUseToString(false));
        ifSet(naming.mapKeys(), options::mapKeyNaming);
        ifSet(naming.caseInsensitive(), options::caseInsensitive);
    }

    private static void enums(BriskJsonProperties.Enums enums, JsonOptions.Builder options) {
        ifSet(enums.format(), options::enumFormat);
        ifSet(enums.useToString(), options::enumsUseToString);
    }

    private static void numbers(BriskJsonProperties.Numbers numbers, JsonOptions.Builder options) {
        ifSet(numbers.readFromString(), options::readNumbersFromString);
        ifSet(numbers.writeAsString(), options::writeNumbersAsString);
        ifSet(numbers.namedFloats(), options::namedFloats);
        ifSet(numbers.plainDecimals(), options::plainDecimals);
        ifSet(numbers.locale(), locale -> options.numberLocale(requireKnown(locale)));
    }

    private static void coerce(BriskJsonProperties.Coerce coerce, JsonOptions.Builder options) {
        ifSet(coerce.booleans(), options::coerceBooleans);
        ifSet(coerce.emptyStringAsNull(), options::coerceEmptyStringAsNull);
        ifSet(coerce.scalarAsString(), options::coerceScalarAsString);
        ifSet(coerce.wholeDecimals(), options::coerceWholeDecimals);
        ifSet(coerce.enumFromNumber(), options::coerceEnumFromNumber);
        ifSet(coerce.nullAsDefault(), options::coerceNullAsDefault);
        ifSet(coerce.singleValueAsList(), options::coerceSingleValueAsList);
        ifSet(coerce.emptyArrayAsObject(), options::coerceEmptyArrayAsObject);
        ifSet(coerce.nullAsAbsent(), options::coerceNullAsAbsent);
    }

    private static void read(BriskJsonProperties.Read read, JsonOptions.Builder options) {
        ifSet(read.unknownMembers(), options::unknownMembers);
        ifSet(read.duplicateMembers(), options::duplicateMembers);
        ifSet(read.respectNullness(), options::respectNullness);
        ifSet(read.comments(), options::allowComments);
        ifSet(read.trailingCommas(), options::allowTrailingCommas);
        ifSet(read.untyped(), options::untyped);
        ifSet(read.untypedDecimals(), options::untypedDecimals);
        ifSet(read.maxErrors(), options::maxErrors);
    }

    private static void write(BriskJsonProperties.Write write, JsonOptions.Builder options) {
        ifSet(write.omit(), options::omit);
        ifSet(write.indent(), options::indent);
        ifSet(write.cycles(), options::cycles);
        ifSet(write.escape(), options::escape);
        ifSet(write.countHints(), options::countHints);
        ifSet(write.sortKeys(), options::sortKeys);
    }

    private static void limits(BriskJsonProperties.Limits limits, JsonOptions.Builder options) {
        ifSet(limits.maxDepth(), options::maxDepth);
        ifSet(limits.maxNumberLength(), options::maxNumberLength);
        ifSet(limits.maxDocumentSize(), size -> options.maxDocumentSize(size.toBytes()));
    }

    /** Any word parses as a locale, and an unknown one would silently read "1.234" the English way. */
    private static Locale requireKnown(Locale locale) {
        for (Locale known : NumberFormat.getAvailableLocales()) {
            if (known.getLanguage().equals(locale.getLanguage())) {
                return locale;
            }
        }
        throw new InvalidConfigurationPropertyValueException(
                "briskjson.numbers.locale", locale, "The language is unknown. Use a language tag such as es-ES.");
    }

    private static <T> void ifSet(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }
}
