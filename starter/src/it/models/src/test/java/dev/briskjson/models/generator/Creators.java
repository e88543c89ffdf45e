package dev.briskjson.models.generator;

import dev.briskjson.models.generator.MemberDraft.Site;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Declares the ways in which one class is made. Each leaves a trace, so that the choice among them shows. */
final class Creators {
    enum Style {
        IMPLICIT,
        PRIVATE,
        ARGUMENTS,
        BOTH,
        FACTORY,
        SINGLE_STRING,
        DELEGATING,
        BUILDER;

        boolean takesMembers() {
            return this == ARGUMENTS || this == BOTH || this == FACTORY || this == BUILDER;
        }
    }

    private final Dice dice;
    private final TypeSource owner;
    private final String name;
    private final List<MemberDraft> members;
    private final List<MemberDraft> taken;

    Creators(Dice dice, TypeSource owner, String name, List<MemberDraft> members, List<MemberDraft> taken) {
        this.dice = dice;
        this.owner = owner;
        this.name = name;
        this.members = members;
        this.taken = taken;
    }

    /** The mixin may be null. */
    void declare(Style style, TypeSource mixin) {
        if (style == Style.IMPLICIT) {
            return;
        }
        owner.add("private transient String madeBy;");
        switch (style) {
            case PRIVATE -> constructor("private ", "", List.of(), "\"nothing\"");
            case ARGUMENTS, BOTH -> {
                if (style == Style.BOTH) {
                    constructor(dice.pick("public ", "public ", "protected "), "", List.of(), "\"nothing\"");
                }
                withArguments(mixin);
            }
            case FACTORY -> {
                constructor("private ", list(MemberDraft::declaration), taken, "\"arguments\"");
                owner.add(dice.pick("@JsonCreator ", "@JsonCreator(mode = Mode.PROPERTIES) ", creator())
                        + "public static " + name + " " + dice.pick("of", "valueOf") + "(" + parameters() + ") { "
                        + name + " made = new " + name + "(" + list(member -> member.field)
                        + "); made.madeBy = \"factory\"; return made; }");
            }
            case SINGLE_STRING -> {
                if (dice.percent(75)) {
                    constructor("public ", "", List.of(), "\"nothing\"");
                }
                constructor(
                        (dice.percent(30) ? creator() : "") + "public ", "String text", List.of(), "\"text \" + text");
            }
            case DELEGATING ->
                constructor(
                        "@JsonCreator(mode = Mode.DELEGATING) ",
                        "TreeMap<String, Object> all",
                        List.of(),
                        "\"map \" + all");
            default -> builder();
        }
    }

    private void withArguments(TypeSource mixin) {
        String creator = dice.percent(10)
                ? "@java.beans.ConstructorProperties({" + list(member -> '"' + member.field + '"') + "}) "
                : creator();
        String visibility = dice.pick("public ", "public ", "public ", "private ", "");
        if (mixin == null) {
            constructor(creator + visibility, parameters(), taken, "\"arguments\"");
        } else {
            mixin.add(creator + "Mixin(" + parameters() + ") {}");
            constructor(visibility, list(MemberDraft::declaration), taken, "\"arguments\"");
        }
    }

    private String creator() {
        return dice.percent(35)
                ? ""
                : "@JsonCreator"
                        + dice.pick(
                                "",
                                "",
                                "",
                                "(mode = Mode.PROPERTIES)",
                                "(mode = Mode.PROPERTIES)",
                                "(mode = Mode.DISABLED)",
                                taken.size() == 1 ? "(mode = Mode.DELEGATING)" : "")
                        + " ";
    }

    private void constructor(String modifiers, String parameters, List<MemberDraft> given, String trace) {
        String assignments = members.stream()
                .filter(member -> given.contains(member) || member.isFinal)
                .map(member -> "this." + member.field + " = "
                        + (given.contains(member) ? member.field : member.initial()) + "; ")
                .collect(Collectors.joining());
        owner.add(modifiers + name + "(" + parameters + ") { " + assignments + "madeBy = " + trace + "; }");
    }

    private void builder() {
        constructor("private ", list(MemberDraft::declaration), taken, "\"builder\"");
        owner.annotate("@JsonDeserialize(builder = " + name + ".Builder.class)");
        TypeSource builder = new TypeSource("public static class Builder");
        String prefix = dice.pick("with", "", "set");
        String build = prefix.equals("with") ? "build" : dice.pick("build", "create");
        if (!prefix.equals("with")) {
            builder.annotate("@JsonPOJOBuilder(withPrefix = \"" + prefix + "\", buildMethodName = \"" + build + "\")");
        }
        if (dice.percent(15)) {
            builder.annotate(dice.pick(
                    "@JsonIgnoreProperties(ignoreUnknown = true)",
                    "@JsonAutoDetect(fieldVisibility = Visibility.ANY)"));
        }
        boolean immutable = dice.percent(40);
        for (MemberDraft member : taken) {
            builder.add("private " + member.declaration() + " = " + member.initial() + ";");
            builder.add(member.annotations(Site.PARAMETER) + "public Builder "
                    + (prefix.isEmpty() ? member.field : prefix + member.stem) + "(" + member.type.source()
                    + " value) { Builder next = " + (immutable ? "copy()" : "this") + "; next." + member.field
                    + " = value; return next; }");
        }
        if (immutable) {
            builder.add("private Builder copy() { Builder copy = new Builder(); "
                    + taken.stream()
                            .map(member -> "copy." + member.field + " = " + member.field + "; ")
                            .collect(Collectors.joining())
                    + "return copy; }");
        }
        builder.add("public " + name + " " + build + "() { return new " + name + "(" + list(member -> member.field)
                + "); }");
        owner.add(builder.toString());
    }

    private String parameters() {
        return list(member -> member.annotations(Site.PARAMETER) + member.declaration());
    }

    private String list(Function<MemberDraft, String> part) {
        return taken.stream().map(part).collect(Collectors.joining(", "));
    }
}
