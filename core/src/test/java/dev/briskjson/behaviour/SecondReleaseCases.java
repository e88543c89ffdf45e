package dev.briskjson.behaviour;

import dev.briskjson.behaviour.SecondReleaseModels.Article;
import dev.briskjson.behaviour.SecondReleaseModels.Decimals;
import dev.briskjson.behaviour.SecondReleaseModels.Dog;
import dev.briskjson.behaviour.SecondReleaseModels.Envelope;
import dev.briskjson.behaviour.SecondReleaseModels.Event;
import dev.briskjson.behaviour.SecondReleaseModels.Kebab;
import dev.briskjson.behaviour.SecondReleaseModels.Lenient;
import dev.briskjson.behaviour.SecondReleaseModels.Line;
import dev.briskjson.behaviour.SecondReleaseModels.Paid;
import dev.briskjson.behaviour.SecondReleaseModels.Pet;
import dev.briskjson.behaviour.SecondReleaseModels.Profile;
import dev.briskjson.behaviour.SecondReleaseModels.Shaped;
import dev.briskjson.behaviour.SecondReleaseModels.Size;
import dev.briskjson.behaviour.SecondReleaseModels.Stray;
import dev.briskjson.behaviour.SecondReleaseModels.Total;
import dev.briskjson.behaviour.SecondReleaseModels.Unknown;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What 93819ae writes beyond {@link ReleasedCases}, all of which it writes as the release before it did. */
final class SecondReleaseCases {
    private static final String PLAIN_DECIMALS = "numbers.plain-decimals=true";
    private static final Map<String, JsonOptions> FORMS = forms();

    private final List<ReleasedCase> cases = new ArrayList<>();

    private SecondReleaseCases() {}

    static List<ReleasedCase> all() {
        SecondReleaseCases all = new SecondReleaseCases();
        all.addNestedMembers();
        all.addFallbacks();
        all.addNumbers();
        all.addShapes();
        return all.cases;
    }

    private static Map<String, JsonOptions> forms() {
        Map<String, JsonOptions> forms = new LinkedHashMap<>();
        forms.put("web", JsonOptions.web());
        forms.put("general", JsonOptions.general());
        forms.put("strict", JsonOptions.strict());
        forms.put(
                "naming.properties=SNAKE_CASE",
                web().propertyNaming(NamingPolicy.SNAKE_CASE).build());
        forms.put(
                "numbers.write-as-string=LONGS",
                web().writeNumbersAsString(NumberQuoting.LONGS).build());
        forms.put(PLAIN_DECIMALS, web().plainDecimals(true).build());
        forms.put("write.omit=NULLS", web().omit(Omit.NULLS).build());
        forms.put("write.indent=2", web().indent(2).build());
        forms.put("write.count-hints=true", web().countHints(true).build());
        forms.put(
                "every coercion of shape",
                web().coerceSingleValueAsList(true)
                        .coerceEmptyArrayAsObject(true)
                        .coerceNullAsAbsent(true)
                        .build());
        return forms;
    }

    private static JsonOptions.Builder web() {
        return JsonOptions.web().toBuilder();
    }

    private void addNestedMembers() {
        kept("nested members", Article.class, () -> new Article(7, "plain", "Hi", listOf("a", "b"), "link"));
        kept("nested nulls", Article.class, () -> new Article(7, null, null, null, null));
        kept("nested and flattened", Envelope.class, () -> new Envelope(new Size(2, 3), mapOf("trace", "t1")));
        kept("nested fields", Profile.class, () -> Profile.of("Ada", 36));
    }

    private void addFallbacks() {
        kept("subtype beside a fallback", Event.class, () -> new Paid(5));
        kept("fallback with the sender's name", Event.class, () -> new Unknown("Refunded", mapOf("reason", "late")));
        kept("fallback with a name", Pet.class, () -> new Stray(3));
        kept("subtype with an id", Pet.class, () -> new Dog(2));
    }

    private void addNumbers() {
        kept(
                "decimals",
                Decimals.class,
                () -> new Decimals(new BigDecimal("0E-8"), new BigDecimal("1.5E-9"), new BigDecimal("12.50")));
        kept("number patterns", Total.class, () -> new Total(new BigDecimal("1234.50"), 42));
        cases.add(new ReleasedCase(
                "exponent",
                PLAIN_DECIMALS,
                FORMS.get(PLAIN_DECIMALS),
                BigDecimal.class,
                () -> new BigDecimal("1E+3"),
                () -> new BigDecimal("1000")));
    }

    private void addShapes() {
        kept("coerced members", Lenient.class, () -> new Lenient(listOf("only"), new LinkedHashMap<>(), 5));
        kept(
                "shaped members",
                Shaped.class,
                () -> new Shaped(
                        new Size(2, 3),
                        listOf(new Line("tea", 1), new Line("rice", 2)),
                        new Size(4, 5),
                        null,
                        1L << 60,
                        new Kebab(6),
                        mapOf("other", true)));
    }

    private <T> void kept(String sample, Class<T> type, Supplier<T> value) {
        FORMS.forEach((form, options) -> cases.add(new ReleasedCase(sample, form, options, type, value, value)));
    }

    @SafeVarargs
    private static <T> List<T> listOf(T... elements) {
        List<T> list = new ArrayList<>();
        for (T element : elements) {
            list.add(element);
        }
        return list;
    }

    private static Map<String, Object> mapOf(String key, Object value) {
        return new LinkedHashMap<>(Map.of(key, value));
    }
}
