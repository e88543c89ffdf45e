package dev.briskjson.models.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses Jackson's annotations for a class. */
final class ClassAnnotations {
    private ClassAnnotations() {}

    static List<String> choose(Dice dice, List<MemberDraft> members, Set<Specimen.Trait> traits) {
        MemberAnnotations shared = new MemberAnnotations(dice, traits);
        List<String> chosen = new ArrayList<>();
        // The fields are declared by now, and an ignored one has to start blank.
        List<MemberDraft> blank =
                members.stream().filter(each -> !each.initialised).toList();
        if (!blank.isEmpty() && dice.percent(16)) {
            MemberDraft member = dice.pick(blank);
            String name = dice.pick(member.explicitNames.isEmpty() ? member.implicitNames() : member.explicitNames);
            String annotation = shared.ignoredProperties(name);

            member.ignoredInWriting |= !annotation.contains("allowGetters");
            member.ignoredInReading |= !annotation.contains("allowSetters");
            chosen.add(annotation);
        } else if (dice.percent(10)) {
            chosen.add("@JsonIgnoreProperties(ignoreUnknown = true)");
        }
        if (dice.percent(5)) {
            chosen.add("@JsonIncludeProperties(" + someNames(dice, members) + ")");
        }
        if (dice.percent(18)) {
            chosen.add(shared.inclusion());
        }
        if (dice.percent(10)) {
            traits.add(Specimen.Trait.NAMING_STRATEGY);
            chosen.add("@JsonNaming(PropertyNamingStrategies."
                    + dice.pick("SnakeCase", "KebabCase", "UpperCamelCase", "LowerCase") + "Strategy.class)");
        }
        if (dice.percent(14)) {
            chosen.add("@JsonAutoDetect("
                    + dice.pick(
                            "fieldVisibility = Visibility.ANY",
                            "fieldVisibility = Visibility.ANY, getterVisibility = Visibility.NONE, isGetterVisibility = Visibility.NONE",
                            "fieldVisibility = Visibility.NONE",
                            "getterVisibility = Visibility.NON_PRIVATE, setterVisibility = Visibility.PUBLIC_ONLY",
                            "setterVisibility = Visibility.NONE, creatorVisibility = Visibility.NONE")
                    + ")");
        }
        if (dice.percent(8)) {
            chosen.add("@JsonPropertyOrder(" + dice.pick("alphabetic = true", someNames(dice, members)) + ")");
        }
        if (dice.percent(6)) {
            chosen.add(shared.view());
        }
        if (dice.percent(3)) {
            chosen.add("@JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)");
        }
        if (dice.percent(2)) {
            chosen.add("@JsonFormat(shape = Shape.ARRAY)");
        }
        return chosen;
    }

    private static String someNames(Dice dice, List<MemberDraft> members) {
        return members.stream()
                .filter(member -> dice.percent(65))
                .map(member -> '"' + member.finish().likelyName() + '"')
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
