package dev.briskjson.behaviour;

import dev.briskjson.TypeRef;
import dev.briskjson.behaviour.ReleasedModels.ArrayKinds;
import dev.briskjson.behaviour.ReleasedModels.Boxes;
import dev.briskjson.behaviour.ReleasedModels.Classes;
import dev.briskjson.behaviour.ReleasedModels.CollectionClasses;
import dev.briskjson.behaviour.ReleasedModels.CollectionInterfaces;
import dev.briskjson.behaviour.ReleasedModels.Enums;
import dev.briskjson.behaviour.ReleasedModels.Holders;
import dev.briskjson.behaviour.ReleasedModels.Locals;
import dev.briskjson.behaviour.ReleasedModels.Loop;
import dev.briskjson.behaviour.ReleasedModels.Maps;
import dev.briskjson.behaviour.ReleasedModels.Moments;
import dev.briskjson.behaviour.ReleasedModels.Named;
import dev.briskjson.behaviour.ReleasedModels.Names;
import dev.briskjson.behaviour.ReleasedModels.Numbers;
import dev.briskjson.behaviour.ReleasedModels.Patterned;
import dev.briskjson.behaviour.ReleasedModels.Primitives;
import dev.briskjson.behaviour.ReleasedModels.ScalarKeys;
import dev.briskjson.behaviour.ReleasedModels.Sparse;
import dev.briskjson.behaviour.ReleasedModels.Texts;
import dev.briskjson.behaviour.ReleasedModels.TimeKeys;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the recorded values with the options that they were written under. */
final class ReleasedCases {
    private static final String EVERY_FORM = ".*";
    private static final Map<String, JsonOptions> FORMS = forms();

    private final List<ReleasedCase> cases = new ArrayList<>();

    private ReleasedCases() {}

    static List<ReleasedCase> all() {
        ReleasedCases all = new ReleasedCases();
        all.addWhatEveryFormKeeps();
        all.addWhatSomeFormsKeep();
        all.addWhatReadsBackChanged();
        return all.cases;
    }

    private static Map<String, JsonOptions> forms() {
        Map<String, JsonOptions> forms = new LinkedHashMap<>();
        forms.put("web", JsonOptions.web());
        forms.put("general", JsonOptions.general());
        forms.put("strict", JsonOptions.strict());
        // The values are spelt out, because one that is added later has no recording.
        for (String policy : List.of(
                "AS_DECLARED",
                "CAMEL_CASE",
                "PASCAL_CASE",
                "SNAKE_CASE",
                "UPPER_SNAKE_CASE",
                "KEBAB_CASE",
                "UPPER_KEBAB_CASE")) {
            vary(forms, "naming.properties", JsonOptions.Builder::propertyNaming, NamingPolicy.valueOf(policy));
            vary(forms, "naming.enums", JsonOptions.Builder::enumNaming, NamingPolicy.valueOf(policy));
            vary(forms, "naming.map-keys", JsonOptions.Builder::mapKeyNaming, NamingPolicy.valueOf(policy));
        }
        vary(forms, "enums.format", JsonOptions.Builder::enumFormat, EnumFormat.NUMBER);
        vary(forms, "enums.use-to-string", JsonOptions.Builder::enumsUseToString, true);
        vary(forms, "numbers.write-as-string", JsonOptions.Builder::writeNumbersAsString, NumberQuoting.LONGS);
        vary(forms, "numbers.write-as-string", JsonOptions.Builder::writeNumbersAsString, NumberQuoting.ALWAYS);
        vary(
                forms,
                "numbers.locale",
                (builder, tag) ->
                        builder.writeNumbersAsString(NumberQuoting.ALWAYS).numberLocale(Locale.forLanguageTag(tag)),
                "es-ES");
        for (DateStyle style : List.of(DateStyle.RFC_1123, DateStyle.EPOCH_MILLIS, DateStyle.MICROSOFT)) {
            vary(forms, "dates.format", JsonOptions.Builder::dateFormat, style);
        }
        for (Omit omit : List.of(Omit.NULLS, Omit.DEFAULTS, Omit.EMPTY)) {
            vary(forms, "write.omit", JsonOptions.Builder::omit, omit);
        }
        for (Cycles cycles : List.of(Cycles.WRITE_NULL, Cycles.WRITE_EMPTY, Cycles.OMIT)) {
            vary(forms, "write.cycles", JsonOptions.Builder::cycles, cycles);
        }
        vary(forms, "write.indent", JsonOptions.Builder::indent, 2);
        vary(forms, "write.escape", JsonOptions.Builder::escape, Escape.HTML);
        vary(forms, "write.escape", JsonOptions.Builder::escape, Escape.ASCII);
        vary(forms, "write.count-hints", JsonOptions.Builder::countHints, true);
        return forms;
    }

    private static <V> void vary(
            Map<String, JsonOptions> forms,
            String property,
            BiFunction<JsonOptions.Builder, V, JsonOptions.Builder> setter,
            V value) {
        forms.put(
                property + "=" + value,
                setter.apply(JsonOptions.web().toBuilder(), value).build());
    }

    private void addWhatEveryFormKeeps() {
        kept("primitives", EVERY_FORM, Primitives.class, Primitives::sample);
        kept("boxes", EVERY_FORM, Boxes.class, Boxes::sample);
        kept("numbers", EVERY_FORM, Numbers.class, Numbers::sample);
        kept("texts", EVERY_FORM, Texts.class, Texts::sample);
        kept("enums", EVERY_FORM, Enums.class, Enums::sample);
        kept("array kinds", EVERY_FORM, ArrayKinds.class, ArrayKinds::sample);
        kept("collection interfaces", EVERY_FORM, CollectionInterfaces.class, CollectionInterfaces::sample);
        kept("collection classes", EVERY_FORM, CollectionClasses.class, CollectionClasses::sample);
        kept("maps", EVERY_FORM, Maps.class, Maps::sample);
        kept("scalar keys", EVERY_FORM, ScalarKeys.class, ScalarKeys::sample);
        kept("holders", EVERY_FORM, Holders.class, Holders::sample);
        kept("names", EVERY_FORM, Names.class, Names::sample);
        kept("classes", EVERY_FORM, Classes.class, Classes::sample);
        kept("locals", EVERY_FORM, Locals.class, Locals::sample);
        kept("time keys", EVERY_FORM, TimeKeys.class, TimeKeys::sample);
        kept("patterned", EVERY_FORM, Patterned.class, Patterned::sample);
        kept("whole seconds", EVERY_FORM, Moments.class, () -> Moments.at("2024-03-05T10:15:30Z"));
        kept("interface", EVERY_FORM, Named.class, () -> ReleasedModels.named("Ada"));
    }

    private void addWhatSomeFormsKeep() {
        kept("exponent", "web|numbers.write-as-string=.*", BigDecimal.class, () -> new BigDecimal("1E+3"));
        kept(
                "milliseconds",
                "web|dates.format=EPOCH_MILLIS",
                Moments.class,
                () -> Moments.at("2024-03-05T10:15:30.12Z"));
        kept(
                "offset",
                "web|dates.format=(RFC_1123|MICROSOFT)",
                Moments.class,
                () -> Moments.at("2024-03-05T11:15:30+01:00"));
        kept("nanoseconds", "web", Moments.class, () -> Moments.at("2024-03-05T11:15:30.123456789+01:00"));
        kept("before 1582", "web", Moments.class, () -> Moments.at("1500-03-05T10:15:30Z"));
        kept("named floats", "web|numbers.*", double[].class, () ->
                new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY});
        kept(
                "untyped",
                "web|general|strict|write.indent=2",
                Object.class,
                () -> new ArrayList<>(Arrays.asList(
                        ReleasedModels.keyed("a"), "text", true, null, 1, 1L << 40, BigInteger.TWO.pow(70), 0.5)));
        kept("properties", "web", Properties.class, () -> {
            Properties properties = new Properties();
            properties.setProperty("a.b", "1");
            return properties;
        });
        kept(
                "sparse",
                "web|write.omit=(NULLS|DEFAULTS)",
                Sparse.class,
                () -> new Sparse(null, 0, 5, "", new ArrayList<>()));
    }

    private void addWhatReadsBackChanged() {
        add(
                "exponent",
                "numbers.locale=.*",
                BigDecimal.class,
                () -> new BigDecimal("1E+3"),
                () -> new BigDecimal("1000"));
        add(
                "sparse",
                "write.omit=EMPTY",
                Sparse.class,
                () -> new Sparse(null, 0, 5, "", List.of()),
                () -> new Sparse(null, 0, 5, null, null));
        add(
                "zone id",
                "web",
                ZonedDateTime.class,
                () -> ZonedDateTime.parse("2024-03-05T11:15:30+01:00[Europe/Paris]"),
                () -> ZonedDateTime.parse("2024-03-05T11:15:30+01:00"));
        add(
                "pattern flags",
                "web",
                Pattern.class,
                () -> Pattern.compile("a+", Pattern.CASE_INSENSITIVE),
                () -> Pattern.compile("(?i)a+"));
        add("cycle", "write.cycles=(WRITE_NULL|OMIT)", Loop.class, Loop::closed, () -> Loop.of(1, null));
        add("cycle", "write.cycles=WRITE_EMPTY", Loop.class, Loop::closed, () -> Loop.of(1, new Loop()));
        add(
                "lazy sequences",
                "web",
                Object.class,
                () -> List.of(Stream.of(1), IntStream.of(2), List.of(3).iterator()),
                () -> Stream.of(1, 2, 3)
                        .map(each -> new ArrayList<>(List.of(each)))
                        .collect(Collectors.toCollection(ArrayList::new)));
        add(
                "throwable",
                "web",
                Object.class,
                () -> new IllegalStateException("closed"),
                () -> new LinkedHashMap<>(new TreeMap<>(Map.of("message", "closed", "type", "IllegalStateException"))));
        Type byName = new TypeRef<Map<String, Integer>>() {}.type();
        FORMS.forEach((form, options) -> {
            if (form.matches("web|naming.map-keys=.*")) {
                cases.add(new ReleasedCase(
                        "string keys",
                        form,
                        options,
                        byName,
                        () -> Map.of("ItemCount", 1),
                        () -> ReleasedModels.keyed(options.mapKeyNaming().name("ItemCount"))));
            }
        });
    }

    private <T> void kept(String sample, String formPattern, Class<T> type, Supplier<T> value) {
        add(sample, formPattern, type, value, value);
    }

    private <T> void add(String sample, String formPattern, Class<T> type, Supplier<T> value, Supplier<T> readBack) {
        List<String> forms = FORMS.keySet().stream()
                .filter(form -> form.matches(formPattern))
                .toList();
        if (forms.isEmpty()) {
            throw new IllegalArgumentException("No form matches " + formPattern);
        }
        forms.forEach(form -> cases.add(new ReleasedCase(sample, form, FORMS.get(form), type, value, readBack)));
    }
}
