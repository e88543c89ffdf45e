package dev.briskjson.models;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.briskjson.models.generator.Member;
import dev.briskjson.models.generator.Specimen;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes documents that try to reach each member of a specimen, hidden or not. */
final class Inputs {
    record Input(String purpose, String json) {}

    private final Specimen specimen;
    private final boolean renamed;
    private final Map<String, String> base = new LinkedHashMap<>();
    private final List<Input> inputs = new ArrayList<>();
    private int serial = 10;

    private Inputs(Specimen specimen, boolean renamed) {
        this.specimen = specimen;
        this.renamed = renamed;
    }

    /** @param readable a document that Jackson reads, if one is known, to supply what a creator cannot do without */
    static List<Input> of(Specimen specimen, boolean renamed, Json readable) {
        boolean inObject = specimen.traits().contains(Specimen.Trait.IN_OBJECT);
        if (!inObject && !specimen.traits().contains(Specimen.Trait.IN_ARRAY)) {
            return ofValue(specimen, renamed, readable);
        }
        String form = inObject ? "{%s:%s}" : "[%s,%s]";
        String id = readable != null && readable.toString().startsWith("\"cat\"", 1) ? "\"cat\"" : "\"dog\"";
        Json value = readable instanceof Json.Members object && object.byName().size() == 1
                ? object.byName().values().iterator().next().get(0)
                : readable instanceof Json.Elements pair && pair.values().size() == 2
                        ? pair.values().get(1)
                        : null;
        List<Input> inputs = new ArrayList<>();
        ofValue(specimen, renamed, value)
                .forEach(input -> inputs.add(new Input(input.purpose(), form.formatted(id, input.json()))));
        Stream.of(
                        form.formatted("\"fox\"", "{}"),
                        form.formatted(id, "null"),
                        form.formatted(id, "{},\"x\":1"),
                        "[" + id + ",{},1]",
                        "[" + id + "]",
                        "[null,{}]",
                        "{}",
                        "[]")
                .forEach(json -> inputs.add(new Input("another wrapper", json)));
        return inputs;
    }

    private static List<Input> ofValue(Specimen specimen, boolean renamed, Json readable) {
        Inputs maker = new Inputs(specimen, renamed);
        if (readable instanceof Json.Members object) {
            object.byName()
                    .forEach(
                            (name, values) -> maker.base.put(name, values.get(0).toString()));
        } else if (!specimen.discriminator().isEmpty()) {
            String[] parts = specimen.discriminator().split(":");
            maker.base.put(parts[0].replace("\"", ""), parts[1]);
        }
        maker.addWholeDocuments();
        specimen.members().forEach(maker::addProbes);
        return maker.inputs.stream().distinct().toList();
    }

    /** Returns every name that could stand for the member, with those of naming strategies if one may apply. */
    static List<String> names(Member member, boolean renamed) {
        Stream<String> translated = member.implicitNames().stream()
                .filter(name -> renamed)
                .flatMap(name -> Stream.of(
                        new PropertyNamingStrategies.SnakeCaseStrategy().translate(name),
                        new PropertyNamingStrategies.KebabCaseStrategy().translate(name),
                        new PropertyNamingStrategies.UpperCamelCaseStrategy().translate(name),
                        new PropertyNamingStrategies.LowerCaseStrategy().translate(name)));
        return Stream.of(member.explicitNames().stream(), member.implicitNames().stream(), translated)
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private void addWholeDocuments() {
        inputs.add(new Input("no members", "{" + specimen.discriminator() + "}"));
        inputs.add(new Input("a scalar", "\"text\""));
        inputs.add(new Input("likely names", specimen.json().apply(serial++)));
        add("an unknown name", with(base, "stranger", "1"));
        base.keySet().forEach(name -> add("an absent member", without(List.of(name))));

        // Two spellings of one name would be a duplicate to a reader that ignores case.
        Set<String> offered = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> all = without(specimen.members().stream()
                .flatMap(member -> names(member, renamed).stream())
                .toList());
        for (Member member : specimen.members()) {
            probedNames(member).stream()
                    // A name and its alias are a duplicate too.
                    .filter(name -> !name.startsWith(Member.ALIAS_PREFIX))
                    .filter(offered::add)
                    .forEach(name -> all.put(name, member.type().json().apply(serial++)));
        }
        add("every name", all);
    }

    private void addProbes(Member member) {
        List<String> names = probedNames(member);
        if (!names.isEmpty()) {
            addProbes(member, names);
        }
        addUnwrappedProbes(member);
    }

    /** Jackson also takes an unwrapped parameter under its own name, though it never writes that. */
    private List<String> probedNames(Member member) {
        return member.annotations().contains("@JsonUnwrapped") ? List.of() : names(member, renamed);
    }

    private void addProbes(Member member, List<String> names) {
        Map<String, String> others = without(names);
        names.forEach(
                name -> add("one name", with(others, name, member.type().json().apply(serial++))));
        String usual = names.stream().filter(base::containsKey).findFirst().orElse(names.get(0));
        add("a null", with(others, usual, "null"));
        member.type().oddJson().forEach(odd -> add("an odd value", with(others, usual, odd)));
    }

    private void addUnwrappedProbes(Member member) {
        if (member.type().specimen() != null && specimen.traits().contains(Specimen.Trait.UNWRAPS)) {
            for (Member inner : member.type().specimen().members()) {
                Stream.of(inner.field(), "in_" + inner.field(), inner.field() + "_in")
                        .filter(name -> specimen.members().stream()
                                .noneMatch(outer -> outer.field().equalsIgnoreCase(name)))
                        .forEach(name -> add(
                                "an unwrapped name",
                                with(
                                        without(List.of(name)),
                                        name,
                                        inner.type().json().apply(serial++))));
            }
        }
    }

    private Map<String, String> without(List<String> names) {
        Map<String, String> rest = new LinkedHashMap<>(base);
        rest.keySet().removeIf(name -> names.stream().anyMatch(name::equalsIgnoreCase));
        return rest;
    }

    private static Map<String, String> with(Map<String, String> members, String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(members);
        more.put(name, value);
        return more;
    }

    private void add(String purpose, Map<String, String> members) {
        inputs.add(new Input(
                purpose,
                members.entrySet().stream()
                        .map(each -> '"' + each.getKey() + "\":" + each.getValue())
                        .collect(Collectors.joining(",", "{", "}"))));
    }
}
