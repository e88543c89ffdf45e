package dev.briskjson.models.generator;

import dev.briskjson.models.generator.Creators.Style;
import dev.briskjson.models.generator.MemberDraft.Site;
import dev.briskjson.models.generator.MemberType.Kind;
import dev.briskjson.models.generator.Specimen.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Chooses the shape of one specimen, and puts its source together. */
public final class Generator {
    /** A member's name that is common enough for a mapper's modifier to look for. */
    public static final String COMMON_NAME = "token";

    private static final List<String> PLAIN_NAMES = List.of(
            COMMON_NAME, "name", "id", "count", "firstName", "passwordHash", "itemCount", "state", "url", "line2");

    /** Each is a field and the stem of its accessors. */
    private static final List<String> ODD_NAMES = List.of(
            "isAdmin Admin",
            "isOpen IsOpen",
            "xAxis XAxis",
            "yAxis yAxis",
            "URL URL",
            "aPIKey APIKey",
            "apiKey APIKey",
            "_id _id",
            "get_id Get_id",
            "OrderId OrderId",
            "firstname Firstname",
            "baseURLPath BaseURLPath",
            "mTitle Title",
            "user_name User_name",
            "e E");

    private static final List<Style> STYLES = List.of(
            Style.IMPLICIT,
            Style.IMPLICIT,
            Style.IMPLICIT,
            Style.IMPLICIT,
            Style.IMPLICIT,
            Style.PRIVATE,
            Style.ARGUMENTS,
            Style.ARGUMENTS,
            Style.ARGUMENTS,
            Style.BOTH,
            Style.BOTH,
            Style.FACTORY,
            Style.SINGLE_STRING,
            Style.BUILDER,
            Style.BUILDER);

    private final Dice dice;
    private final MemberTypes types;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<MemberDraft> members = new ArrayList<>();
    private final List<TypeSource> sources = new ArrayList<>();
    private final MemberAnnotations annotations;

    /** The chance that a part may be annotated. Where every part is, one feature that is left to Jackson masks the rest. */
    private final int density;

    private TypeSource mixin;
    private IntFunction<String> scalarJson;
    private String discriminator = "";

    private Generator(Dice dice, MemberTypes types) {
        this.dice = dice;
        this.types = types;
        this.density = dice.pick(List.of(10, 40, 100));
        this.annotations = new MemberAnnotations(dice, traits);
    }

    /** A greater count keeps the specimens of a lesser one. */
    public static List<Specimen> specimens(long seed, int count) {
        Dice dice = new Dice(seed);
        MemberTypes types = new MemberTypes(dice);
        List<Specimen> specimens = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            specimens.add(new Generator(dice, types).specimen("G" + i));
            types.offer(specimens.get(i));
        }
        return specimens;
    }

    private Specimen specimen(String name) {
        if (dice.percent(density / 4)) {
            mixin = new TypeSource("public abstract static class Mixin<T>");
        }
        int roll = dice.below(100);
        TypeSource body = roll < 20 ? record() : roll < 25 ? value() : roll < 35 ? hierarchy() : bean();
        if (dice.percent(density)) {
            ClassAnnotations.choose(dice, members, traits)
                    .forEach(each -> (mixin != null && dice.percent(70) ? mixin : body).annotate(each));
        }
        String source = Stream.concat(sources.stream(), Stream.ofNullable(mixin))
                .map(each -> each.toString().indent(4))
                .collect(Collectors.joining("", "public class " + name + " {\n", "}\n"));
        List<Member> finished = members.stream().map(MemberDraft::finish).toList();
        IntFunction<String> json = scalarJson != null
                ? scalarJson
                : n -> Stream.concat(
                                Stream.of(discriminator).filter(StringUtils::hasText),
                                finished.stream()
                                        .filter(member -> !member.annotations().contains("@JsonUnwrapped"))
                                        .map(member -> '"' + member.likelyName() + "\":"
                                                + member.type().json().apply(n)))
                        .collect(Collectors.joining(",", "{", "}"));
        return new Specimen(name, source, finished, traits, json, discriminator);
    }

    private TypeSource record() {
        List<MemberDraft> components = drafts(1 + dice.below(5));
        boolean generic = dice.percent(12);
        if (generic) {
            traits.add(Trait.GENERIC);
            components.add(draft("payload", MemberTypes.STRING.asVariable()));
        }
        components.forEach(each -> annotate(each, List.of(Site.FIELD)));
        Stream<String> extra =
                dice.percent(6) ? Stream.of("@JsonAnyGetter @JsonAnySetter Map<String, Object> extra") : Stream.empty();
        TypeSource body = declare("public record Body" + (generic ? "<T>" : "")
                + Stream.concat(
                                components.stream()
                                        .map(each -> (mixin == null ? each.annotations(Site.FIELD) : "")
                                                + each.declaration()),
                                extra)
                        .collect(Collectors.joining(",\n        ", "(\n        ", ")")));
        for (MemberDraft each : components) {
            String accessor = each.type.source() + " " + each.field + "()";
            if (mixin != null) {
                mixin.add(each.annotations(Site.FIELD) + "abstract " + accessor + ";");
            }
            if (!each.annotations(Site.GETTER).isEmpty()) {
                body.add(each.annotations(Site.GETTER) + "public " + accessor + " { return " + each.field + "; }");
            }
        }
        addComputed(body);
        return body;
    }

    private TypeSource value() {
        MemberDraft member = draft("content", types.scalar());
        scalarJson = member.type.json();
        TypeSource body = declare("public static class Body");
        boolean onField = dice.percent(30);
        body.add((onField ? "@JsonValue " : "") + "private final " + member.declaration() + ";");
        body.add((onField ? "" : "@JsonValue ") + "public " + member.type.source() + " "
                + dice.pick("content", "getContent") + "() { return content; }");
        String creator = dice.pick("", "@JsonCreator ", "@JsonCreator(mode = Mode.DELEGATING) ");
        boolean factory = dice.percent(40);
        body.add((factory ? "private" : creator + "public") + " Body(" + member.declaration()
                + ") { this.content = content; }");
        if (factory) {
            body.add(
                    creator + "public static Body valueOf(" + member.declaration() + ") { return new Body(content); }");
        }
        return body;
    }

    private TypeSource hierarchy() {
        boolean isInterface = dice.percent(35);
        TypeSource body = declare(
                isInterface
                        ? "public " + dice.pick("", "sealed ") + "interface Body"
                        : "public abstract static class Body");
        String include = dice.pick(
                "PROPERTY",
                "PROPERTY",
                "PROPERTY",
                "PROPERTY",
                "EXISTING_PROPERTY",
                "EXISTING_PROPERTY",
                "WRAPPER_OBJECT",
                "WRAPPER_ARRAY",
                "DEDUCTION",
                "DEDUCTION");
        String named = dice.pick("NAME", "NAME", "SIMPLE_NAME") + ", include = As." + include + ", property = \"kind\"";
        body.annotate("@JsonTypeInfo(use = Id." + (include.equals("DEDUCTION") ? include : named)
                + dice.pick("", "", ", visible = true", ", defaultImpl = Cat.class", ", defaultImpl = Void.class")
                + ")");
        boolean listed = dice.percent(60);
        body.annotate(
                listed
                        ? "@JsonSubTypes({@JsonSubTypes.Type(value = Cat.class, name = \"cat\"), @JsonSubTypes.Type(value = Dog.class, name = \"dog\")})"
                        : "@JsonSubTypes({@JsonSubTypes.Type(Cat.class), @JsonSubTypes.Type(Dog.class)})");
        discriminator = include.endsWith("PROPERTY") ? "\"kind\":\"dog\"" : "";
        if (include.startsWith("WRAPPER")) {
            traits.add(include.equals("WRAPPER_OBJECT") ? Trait.IN_OBJECT : Trait.IN_ARRAY);
        }
        Accessors accessors = new Accessors(dice, mixin, null);
        if (!isInterface) {
            fill(body, "Body", drafts(1), Style.IMPLICIT, accessors);
        }
        for (String id : List.of("cat", "dog")) {
            String name = StringUtils.capitalize(id);
            TypeSource subtype =
                    declare("public static final class " + name + (isInterface ? " implements" : " extends") + " Body");
            if (!listed) {
                subtype.annotate("@JsonTypeName(\"" + id + "\")");
            }
            if (include.equals("EXISTING_PROPERTY") || dice.percent(10)) {
                subtype.add(dice.pick(
                        "public String kind = \"" + id + "\";", "public String getKind() { return \"" + id + "\"; }"));
            }
            fill(subtype, name, drafts(1 + dice.below(2)), dice.pick(STYLES), accessors);
        }
        return body;
    }

    private TypeSource bean() {
        Style style = dice.percent(3) ? Style.DELEGATING : dice.pick(STYLES);
        TypeSource contract = dice.percent(15) ? declare("public interface Contract") : null;
        Accessors accessors = new Accessors(dice, mixin, contract);
        String parent = dice.percent(25) ? base(accessors) : "";
        List<MemberDraft> own = drafts(1 + dice.below(5));
        // Static factories and builders cannot name the class's type variable.
        boolean generic = style != Style.FACTORY && style != Style.BUILDER && dice.percent(10);
        if (generic) {
            traits.add(Trait.GENERIC);
            own.add(draft("payload", MemberTypes.STRING.asVariable()));
        }
        TypeSource body = declare(dice.pick("public ", "public ", "") + "static class Body" + (generic ? "<T>" : "")
                + parent + (contract == null ? "" : " implements Contract"));
        fill(body, "Body", own, style, accessors);
        addComputed(body);
        if (dice.percent(12)) {
            addExtras(body);
        }
        if (dice.percent(6)) {
            addChildren(body);
        }
        return body;
    }

    private String base(Accessors accessors) {
        List<MemberDraft> inherited = drafts(1 + dice.below(2));
        MemberType argument = dice.percent(40) ? types.reference() : null;
        if (argument != null) {
            inherited.add(draft("data", argument.asVariable()));
        }
        TypeSource base =
                declare(dice.pick("public ", "") + "abstract static class Base" + (argument == null ? "" : "<T>"));
        fill(base, "Base", inherited, Style.IMPLICIT, accessors);
        if (dice.percent(density / 2)) {
            ClassAnnotations.choose(dice, inherited, traits).forEach(base::annotate);
        }
        return " extends Base" + (argument == null ? "" : "<" + argument.source() + ">");
    }

    private void fill(TypeSource owner, String name, List<MemberDraft> own, Style style, Accessors accessors) {
        List<MemberDraft> taken = new ArrayList<>();
        for (MemberDraft member : own) {
            boolean isTaken = style.takesMembers() && (taken.isEmpty() || dice.percent(80));
            member.isFinal = dice.percent(isTaken ? 60 : 12);
            // Input could fill a static container through its getter, and it would grow from case to case.
            member.isStatic = !isTaken
                    && !member.isFinal
                    && (member.type.isPrimitive() || member.type.kind() == Kind.TEXT)
                    && dice.percent(8);
            member.initialised = dice.percent(30);
            List<Site> sites = new ArrayList<>(List.of(Site.FIELD));
            if (dice.percent(80)) {
                sites.add(Site.GETTER);
            }
            // A setter of a static field would carry state from one application to the other.
            if (!member.isFinal && !member.isStatic && dice.percent(isTaken ? 35 : 70)) {
                sites.add(Site.SETTER);
            }
            if (isTaken) {
                taken.add(member);
                sites.add(Site.PARAMETER);
                if (dice.percent(35)) {
                    member.annotate(
                            Site.PARAMETER,
                            "@JsonProperty(value = \"" + member.field + "\", required = " + dice.percent(25) + ")");
                }
            }
            annotate(member, sites);
            accessors.field(owner, member, style != Style.IMPLICIT);
            if (sites.contains(Site.GETTER)) {
                accessors.getter(owner, member, name.equals("Body"));
            }
            if (sites.contains(Site.SETTER)) {
                accessors.setter(owner, name, member);
            }
        }
        new Creators(dice, owner, name, own, taken).declare(style, name.equals("Body") ? mixin : null);
    }

    private void annotate(MemberDraft member, List<Site> sites) {
        if (dice.percent(density)) {
            annotations.addTo(member, sites);
        }
    }

    private void addComputed(TypeSource body) {
        if (dice.percent(15)) {
            draft("summary", MemberTypes.STRING);
            body.add(dice.pick("", "", "@JsonIgnore ", "@JsonProperty ", "@java.beans.Transient ")
                    + dice.pick("public", "public", "public static") + " String getSummary() { return \"computed\"; }");
        }
    }

    private void addExtras(TypeSource body) {
        draft("extra", MemberType.of("Map<String, Object>", Kind.CONTAINER, "null", n -> "{\"k\":" + n + "}"));
        boolean onField = dice.percent(25);
        body.add((onField ? "@JsonAnySetter @JsonAnyGetter " : "")
                + "private Map<String, Object> extra = new LinkedHashMap<>();");
        if (onField) {
            return;
        }
        if (dice.percent(85)) {
            body.add("@JsonAnyGetter public Map<String, Object> " + dice.pick("any", "getExtra")
                    + "() { return extra; }");
        }
        if (dice.percent(85)) {
            body.add("@JsonAnySetter public void put(String key, Object value) { extra.put(key, value); }");
        }
    }

    private void addChildren(TypeSource body) {
        boolean many = dice.percent(60);
        MemberDraft children = draft(
                "children",
                MemberType.of(
                        many ? "List<Child>" : "Child",
                        Kind.OTHER,
                        "null",
                        n -> (many ? "[%s]" : "%s")
                                .formatted("{\"label\":\"c" + n + (n % 2 == 0 ? "\",\"parent\":{}}" : "\"}"))));
        body.add("@JsonManagedReference public " + children.declaration() + ";");
        TypeSource child = declare("public static class Child");
        child.add("public String label;");
        child.add("@JsonBackReference public Body parent;");
    }

    private List<MemberDraft> drafts(int count) {
        return IntStream.range(0, count).mapToObj(i -> freshDraft()).collect(Collectors.toCollection(ArrayList::new));
    }

    private MemberDraft freshDraft() {
        while (true) {
            String[] names =
                    dice.pick(dice.percent(35) ? ODD_NAMES : PLAIN_NAMES).split(" ");
            String field = names[0];
            String stem = names.length > 1 ? names[1] : StringUtils.capitalize(field);
            if (members.stream().noneMatch(other -> other.field.equals(field) || other.stem.equals(stem))) {
                // Names that differ only in case share a type, or their input would test coercions.
                MemberType type = members.stream()
                        .filter(other -> other.field.equalsIgnoreCase(field))
                        .map(other -> other.type)
                        .findFirst()
                        .orElseGet(() -> field.startsWith("is") ? MemberTypes.BOOLEAN : types.any());
                members.add(new MemberDraft(field, stem, type));
                return members.get(members.size() - 1);
            }
        }
    }

    private MemberDraft draft(String field, MemberType type) {
        members.add(new MemberDraft(field, StringUtils.capitalize(field), type));
        return members.get(members.size() - 1);
    }

    private TypeSource declare(String header) {
        sources.add(new TypeSource(header));
        return sources.get(sources.size() - 1);
    }
}
