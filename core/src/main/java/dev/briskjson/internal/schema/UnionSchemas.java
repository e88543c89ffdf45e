package dev.briskjson.internal.schema;

import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.codec.unions.UnionShape;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.options.UnknownMembers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The schema of a union. A fallback without a name is no plain form of the input, so it is there only for writing. */
record UnionSchemas(SchemaExport export, UnionShape union) {
    Keywords schema() {
        ClassShape.Family family = union.family();
        List<UnionShape.Variant> variants = new ArrayList<>();
        for (UnionShape.Variant variant : union.variants()) {
            boolean isLeftOut = variant.type() == Void.class
                    || (export.isReading() && variant.entry() == null && variant.type() == family.fallback());
            if (!isLeftOut && variants.stream().noneMatch(each -> each.type() == variant.type())) {
                variants.add(variant);
            }
        }
        List<Keywords> choices = variants.stream().map(this::choice).toList();
        if (choices.isEmpty()) {
            return export.isReading() ? Keywords.ofType("null") : new Keywords();
        } else if (export.inPatch) {
            return Keywords.anyOf(choices);
        } else if (export.host != null
                && family.tagging().hasProperty()
                && !family.subtypes().isEmpty()) {
            return withDiscriminator(variants, choices);
        }
        boolean isExact = export.purpose == SchemaFor.READING && export.host == null;
        return switch (family.tagging().place()) {
            case NONE -> isExact ? byNames(variants, choices) : Keywords.anyOf(choices);
            case DEDUCED -> isExact && variants.size() > 1 ? deduced(variants, choices) : Keywords.anyOf(choices);
            default -> Keywords.anyOf(choices);
        };
    }

    private Keywords choice(UnionShape.Variant variant) {
        if (variant.type() != Types.raw(union.type())) {
            return export.value(variant.codec(), Declaration.UNKNOWN, false);
        }
        ClassShape.Family family = union.family();
        Tagging tagging = family.tagging();
        Keywords value = variant.bare().shape() instanceof Shape.Wrapper builder
                        && builder.content().shape() instanceof ObjectShape
                ? export.body(builder.content())
                : export.body(variant.bare());
        value.remove("description");
        Subtype entry = family.own();
        if (entry == null) {
            boolean forbidsTag = tagging.isInside()
                    && export.purpose == SchemaFor.READING
                    && export.host == null
                    && value.has("properties");
            if (forbidsTag) {
                value.properties().put(tagging.property(), false);
            }
            return value;
        }
        return switch (tagging.place()) {
            case INSIDE -> value.has("properties") ? value : delegated(value);
            case NONE, DEDUCED -> value;
            case AROUND -> envelope(Map.of(entry.id().toString(), value), true);
            case BESIDE -> {
                Map<String, Keywords> members = new LinkedHashMap<>();
                members.put(tagging.property(), tag(family, variant.bare().shape(), export));
                members.put(tagging.content(), value);
                yield envelope(members, !export.isReading() || export.options.unknownMembers() == UnknownMembers.FAIL);
            }
            case PAIR ->
                Keywords.ofType("array")
                        .with("prefixItems", List.of(Keywords.among(List.of(entry.id())), value))
                        .with("minItems", 2)
                        .with("maxItems", 2);
        };
    }

    /** A class that is read through another type can have its tag only if that type is an object. */
    private Keywords delegated(Keywords value) {
        boolean mayBeObject = value.allowsAnything()
                || value.has("$ref")
                || value.list("type").contains("object");
        return mayBeObject
                ? envelope(Map.of(union.family().property(), tag(union.family(), Shape.Open.ANY, export)), false)
                : Keywords.ofType("null");
    }

    private Keywords envelope(Map<String, Keywords> members, boolean isClosed) {
        Keywords object = Keywords.ofType("object");
        object.properties().putAll(members);
        if (export.inPatch) {
            // A null beside the new tag removes the old one.
            return object;
        }
        members.keySet().forEach(object::require);
        return isClosed && export.host == null ? object.with("additionalProperties", false) : object;
    }

    /** Returns the schema of the tag of a class that has one. Aliases count where they are read, or where a member may keep them. */
    static Keywords tag(ClassShape.Family family, Shape shape, SchemaExport export) {
        Subtype own = Objects.requireNonNull(family.own());
        boolean isKept = shape instanceof ObjectShape object
                && object.members().properties().stream().anyMatch(each -> TagMember.is(each, family));
        if (isKept && !export.isReading() && family.fallback() == own.type()) {
            return new Keywords().with("type", own.id() instanceof String ? "string" : List.of("string", "integer"));
        }
        List<Object> tags = new ArrayList<>(List.of(own.id()));
        tags.addAll(isKept || export.purpose == SchemaFor.READING ? own.aliases() : List.of());
        return Keywords.among(tags);
    }

    /** OpenAPI's mapping has only strings for tags, and only references for classes. */
    private Keywords withDiscriminator(List<UnionShape.Variant> variants, List<Keywords> choices) {
        Map<String, Object> mapping = new LinkedHashMap<>();
        boolean areExclusive = true;
        boolean areNamed = true;
        for (int i = 0; i < variants.size(); i++) {
            Subtype entry = variants.get(i).entry();
            Object reference = choices.get(i).get("$ref");
            boolean isLeaf = !(variants.get(i).codec().shape() instanceof UnionShape inner)
                    || inner.family().subtypes().isEmpty();
            areExclusive &=
                    entry != null && isLeaf && entry.type() != union.family().fallback();
            if (entry != null && reference != null) {
                areNamed &= entry.id() instanceof String;
                entry.names().forEach(name -> mapping.put(name, reference));
            }
        }
        Keywords schema = new Keywords().with(areExclusive ? "oneOf" : "anyOf", choices);
        Map<String, Object> discriminator = new LinkedHashMap<>();
        discriminator.put("propertyName", union.family().property());
        discriminator.put("mapping", mapping);
        return areNamed ? schema.with("discriminator", discriminator) : schema;
    }

    /** An object is read only if it fits exactly one class, and it fits none that lacks a name which another has. */
    private Keywords byNames(List<UnionShape.Variant> variants, List<Keywords> choices) {
        List<Optional<InputNames>> names = variants.stream()
                .map(each -> Optional.ofNullable(inputNames(each.bare().shape())))
                .toList();
        Set<String> all = new LinkedHashSet<>();
        names.forEach(each -> each.ifPresent(input -> all.addAll(input.read())));
        List<Keywords> objects = new ArrayList<>();
        List<Keywords> others = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            (names.get(i).isPresent() ? objects : others).add(choices.get(i));
        }
        if (objects.size() < 2) {
            return Keywords.anyOf(choices);
        }
        for (int i = 0; i < choices.size(); i++) {
            for (String name : names.get(i).isPresent() ? all : Set.<String>of()) {
                if (!names.get(i).orElseThrow().read().contains(name)) {
                    choices.get(i).properties().put(name, false);
                }
            }
        }
        others.add(new Keywords().with("oneOf", objects));
        return Keywords.anyOf(others);
    }

    /** Jackson's deduction is sure of a class once it has met a name that no other has, and no name that the class lacks. */
    private Keywords deduced(List<UnionShape.Variant> variants, List<Keywords> choices) {
        List<Set<String>> names = variants.stream().map(this::deducedFrom).toList();
        List<Keywords> sure = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            Set<String> own = new TreeSet<>(names.get(i));
            for (int other = 0; other < names.size(); other++) {
                for (String name : other == i ? Set.<String>of() : names.get(other)) {
                    own.remove(name);
                    if (!names.get(i).contains(name)) {
                        choices.get(i).properties().put(name, false);
                    }
                }
            }
            if (!own.isEmpty()) {
                sure.add(choices.get(i)
                        .with(
                                "anyOf",
                                own.stream()
                                        .map(name -> new Keywords().with("required", List.of(name)))
                                        .toList()));
            } else if (variants.get(i).type() == union.family().fallback()) {
                sure.add(choices.get(i));
            }
        }
        return sure.isEmpty() ? Keywords.ofType("null") : Keywords.anyOf(sure);
    }

    private Set<String> deducedFrom(UnionShape.Variant variant) {
        Set<String> names = new TreeSet<>(export.writtenNames(Types.narrow(union.type(), variant.type())));
        names.addAll(Objects.requireNonNullElse(inputNames(variant.bare().shape()), InputNames.ANY)
                .read());
        return names;
    }

    private static @Nullable InputNames inputNames(Shape shape) {
        return shape instanceof Shape.Wrapper wrapper
                ? inputNames(wrapper.content().shape())
                : shape instanceof Shape.Entries ? InputNames.ANY : shape.inputNames();
    }
}
