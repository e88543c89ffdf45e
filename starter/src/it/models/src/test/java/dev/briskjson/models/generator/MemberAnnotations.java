package dev.briskjson.models.generator;

import dev.briskjson.models.generator.MemberDraft.Site;
import dev.briskjson.models.generator.MemberType.Kind;
import java.util.List;
import java.util.Set;

/** Puts Jackson's annotations on a member. */
final class MemberAnnotations {
    static final List<String> INCLUSIONS =
            List.of("ALWAYS", "NON_NULL", "NON_ABSENT", "NON_EMPTY", "NON_DEFAULT", "USE_DEFAULTS");

    private final Dice dice;
    private final Set<Specimen.Trait> traits;

    MemberAnnotations(Dice dice, Set<Specimen.Trait> traits) {
        this.dice = dice;
        this.traits = traits;
    }

    /** The sites are those that the member has. */
    void addTo(MemberDraft member, List<Site> sites) {
        List<Site> accessors =
                sites.stream().filter(site -> site != Site.PARAMETER).toList();
        if (member.type.kind() == Kind.MODEL && dice.percent(30)) {
            traits.add(Specimen.Trait.UNWRAPS);
            member.annotate(
                    dice.pick(accessors),
                    "@JsonUnwrapped" + dice.pick("", "(prefix = \"in_\")", "(prefix = \"in_\")", "(suffix = \"_in\")"));
            return;
        }
        for (int count = dice.pick(List.of(0, 0, 0, 1, 1, 1, 2, 3)); count > 0; count--) {
            Site site = dice.pick(sites);
            Site accessor = dice.pick(accessors);
            switch (dice.below(16)) {
                case 0, 1, 2, 3 -> member.annotate(site, property(member));
                case 4 ->
                    member.annotate(
                            site,
                            site == Site.GETTER
                                    ? "@JsonGetter(\"" + name(member) + "\")"
                                    : "@JsonSetter(\"" + name(member) + "\")");
                case 5, 6 -> member.annotate(site, nulls(member));
                case 7 -> {
                    member.aliases.add(Member.ALIAS_PREFIX + member.field);
                    member.annotate(site, "@JsonAlias(\"" + Member.ALIAS_PREFIX + member.field + "\")");
                }
                case 8, 9 -> ignore(member, accessor);
                case 10, 11 -> member.annotate(accessor, inclusion());
                case 12, 13 -> member.annotate(site, view());
                case 14 -> member.annotate(Site.GETTER, "@java.beans.Transient");
                default -> member.annotate(accessor, "@JsonMerge");
            }
        }
        if (dice.percent(25)) {
            addForType(member, dice.pick(accessors));
        }
    }

    String inclusion() {
        if (dice.percent(5)) {
            return "@JsonInclude(value = Include.CUSTOM, valueFilter = String.class)";
        }
        return "@JsonInclude(value = Include." + dice.pick(INCLUSIONS)
                + (dice.percent(35) ? ", content = Include." + dice.pick(INCLUSIONS) : "") + ")";
    }

    String view() {
        return "@JsonView(" + dice.pick("Open.class", "Staff.class", "Audit.class", "{Staff.class, Audit.class}") + ")";
    }

    String ignoredProperties(String name) {
        return "@JsonIgnoreProperties(value = \"" + name + '"'
                + dice.pick("", "", ", allowGetters = true", ", allowSetters = true", ", ignoreUnknown = true") + ")";
    }

    private void ignore(MemberDraft member, Site site) {
        member.annotate(site, "@JsonIgnore");
        member.ignoredInWriting |= site == Site.FIELD;
        member.ignoredInReading |= site == Site.FIELD;
    }

    private String property(MemberDraft member) {
        return "@JsonProperty(value = \"" + (dice.percent(60) ? name(member) : "") + '"'
                + (dice.percent(35) ? ", access = Access." + dice.pick("READ_ONLY", "WRITE_ONLY", "READ_WRITE") : "")
                + (dice.percent(20) ? ", required = true" : "")
                + (dice.percent(10) ? ", index = " + dice.below(4) : "") + ")";
    }

    private String name(MemberDraft member) {
        String name = dice.pick(member.field + "_x", member.field + "_x", "The" + member.stem, member.field);
        member.explicitNames.add(name);
        return name;
    }

    private String nulls(MemberDraft member) {
        String attribute = member.type.kind() == Kind.CONTAINER && dice.percent(60) ? "contentNulls" : "nulls";
        return "@JsonSetter(" + attribute + " = Nulls." + dice.pick("SKIP", "SKIP", "AS_EMPTY", "FAIL", "SET") + ")";
    }

    private void addForType(MemberDraft member, Site site) {
        Specimen held = member.type.specimen();
        if (held != null) {
            String name = dice.pick(dice.pick(held.members()).implicitNames());
            member.annotate(
                    site, dice.percent(65) ? ignoredProperties(name) : "@JsonIncludeProperties(\"" + name + "\")");
            return;
        }
        switch (member.type.kind()) {
            case NUMBER ->
                member.annotate(
                        site,
                        dice.pick(
                                "@JsonFormat(shape = Shape.STRING)",
                                "@JsonSerialize(using = ToStringSerializer.class)",
                                "@JsonRawValue"));
            case BOOLEAN, ENUM ->
                member.annotate(site, "@JsonFormat(shape = Shape." + dice.pick("STRING", "NUMBER") + ")");
            case TIME -> formatTime(member, site);
            case CONTAINER ->
                member.annotate(
                        site,
                        dice.pick(
                                "@JsonMerge",
                                nulls(member),
                                inclusion(),
                                "@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)"));
            case TEXT -> {
                if (dice.percent(20)) {
                    // The filler keeps a text that is preset, and any other would not be JSON.
                    member.type = MemberType.of("String", Kind.OTHER, "\"[1, 2]\"", member.type.json());
                    member.initialised = true;
                    member.annotate(site, "@JsonRawValue");
                }
            }
            default -> {}
        }
    }

    private void formatTime(MemberDraft member, Site site) {
        if (dice.percent(25)) {
            member.annotate(site, "@JsonFormat(shape = Shape.NUMBER)");
            return;
        }
        boolean timed = !member.type.source().equals("LocalDate");
        member.annotate(
                site,
                "@JsonFormat(pattern = \"dd/MM/yyyy" + (timed ? " HH:mm:ss" : "") + "\", timezone = \""
                        + dice.pick("UTC", "Asia/Tokyo") + "\")");
        member.type = member.type.withJson(n -> "\"05/03/" + (2000 + n) + (timed ? " 10:15:30" : "") + '"');
    }
}
