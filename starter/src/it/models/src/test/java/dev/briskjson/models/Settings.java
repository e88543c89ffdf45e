package dev.briskjson.models;

import dev.briskjson.models.generator.Dice;
import dev.briskjson.models.generator.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the mapper of a pair of applications is set up.
 *
 * @param removedMember the name that a module's modifier removes from every class, or null
 */
record Settings(List<String> properties, String removedMember) {
    private static final String NAMING = "spring.jackson.property-naming-strategy=";

    /** The first is Boot's default. Each choice is dealt to one of the others, so that no seed leaves one out. */
    static List<Settings> deal(long seed, int count) {
        Dice dice = new Dice(seed);
        List<List<String>> hands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            hands.add(new ArrayList<>());
        }
        int turn = 0;
        for (List<String> alternatives : choices()) {
            turn += dice.below(3);
            for (String choice : alternatives) {
                hands.get(1 + turn++ % (count - 1)).add(choice);
            }
        }
        int modified = 1 + dice.below(count - 1);
        List<Settings> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            all.add(new Settings(hands.get(i), i == modified ? Generator.COMMON_NAME : null));
        }
        return all;
    }

    private static List<List<String>> choices() {
        // These features have opposite defaults in the two versions.
        boolean flipped = BootLine.JACKSON == 3;
        String strict = "spring.jackson.deserialization.fail-on-unknown-properties=true";
        return List.of(
                each(NAMING, "SNAKE_CASE", "KEBAB_CASE", "UPPER_CAMEL_CASE"),
                each(
                        "spring.jackson.default-property-inclusion=",
                        "non_null",
                        "non_absent",
                        "non_empty",
                        "non_default"),
                each("spring.jackson.visibility.", "field=any", "getter=none", "setter=public_only"),
                List.of(strict, strict, strict),
                each(
                        "spring.jackson.mapper.",
                        "allow-final-fields-as-mutators=" + flipped,
                        "use-getters-as-setters=" + flipped,
                        "default-view-inclusion=true",
                        "propagate-transient-marker=true",
                        "infer-property-mutators=false",
                        "require-setters-for-getters=true"),
                List.of("spring.jackson.deserialization.accept-single-value-as-array=true"),
                each(BootLine.ENUM_FEATURES + "read-unknown-enum-values-", "as-null=true", "using-default-value=true"));
    }

    /** These leave many values to Jackson, so they get hands of their own. */
    static List<Settings> dealRare(long seed, int count) {
        Dice dice = new Dice(seed);
        List<List<String>> hands =
                Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
        for (List<String> alternatives : rareChoices()) {
            int turn = dice.below(count);
            for (String choice : alternatives) {
                hands.get(turn++ % count).add(choice);
            }
        }
        return hands.stream().map(hand -> new Settings(hand, null)).toList();
    }

    private static List<List<String>> rareChoices() {
        boolean flipped = BootLine.JACKSON == 3;
        return List.of(
                each(
                        "spring.jackson.serialization.",
                        "order-map-entries-by-keys=true",
                        "write-single-elem-arrays-unwrapped=true",
                        "write-empty-json-arrays=false"),
                each(
                        "spring.jackson.deserialization.",
                        "use-big-decimal-for-floats=true",
                        "use-long-for-ints=true",
                        "accept-empty-string-as-null-object=true",
                        "unwrap-single-value-arrays=true",
                        "fail-on-null-for-primitives=" + !flipped),
                each(
                        flipped ? BootLine.ENUM_FEATURES : "spring.jackson.serialization.",
                        "write-enums-using-index=true",
                        "write-enum-keys-using-index=true",
                        "write-enums-using-to-string=" + !flipped),
                each(
                        flipped ? "spring.jackson.datatype.datetime." : "spring.jackson.serialization.",
                        "write-dates-as-timestamps=true",
                        "write-date-keys-as-timestamps=true"),
                each(
                        "spring.jackson.",
                        "time-zone=Asia/Tokyo",
                        "mapper.accept-case-insensitive-enums=true",
                        "mapper.use-static-typing=true"));
    }

    private static List<String> each(String prefix, String... endings) {
        return List.of(endings).stream().map(ending -> prefix + ending).toList();
    }

    boolean hasNamingStrategy() {
        return properties.stream().anyMatch(each -> each.startsWith(NAMING));
    }
}
