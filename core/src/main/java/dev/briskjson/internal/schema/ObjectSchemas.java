package dev.briskjson.internal.schema;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.InputNames;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.Patch;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The schema of a class with members. */
record ObjectSchemas(SchemaExport export) {
    /** Returns the names that are read or written, which leaves out those that are only passed over. */
    static List<String> namesOf(ObjectShape shape) {
        InputNames input = shape.inputNames();
        return input != null
                ? input.read()
                : shape.planned().stream().map(each -> each.get().name()).toList();
    }

    Keywords of(ObjectShape shape) {
        Keywords object = newObject();
        ClassShape.Family family = shape.members().family();
        boolean isClosed = export.isReading()
                ? shape.members().unknownMembers() == UnknownMembers.FAIL
                : Modifier.isFinal(Types.raw(shape.members().type()).getModifiers());
        boolean hasTag = family != null
                && family.tagging().isInside()
                && family.own() != null
                && (export.isReading()
                        || family.jacksonTag() == null
                        || family.jacksonTag().added());
        if (family != null && hasTag) {
            object.properties().put(family.property(), new Keywords());
            object.require(family.property());
        }
        Set<Keywords> levels = new LinkedHashSet<>(List.of(object));
        // What is written for an abstract type is up to its subclasses, which may leave out any member.
        boolean isAbstract =
                Modifier.isAbstract(Types.raw(shape.members().type()).getModifiers());
        addMembers(shape, object, export.isReading() || !isAbstract, levels);
        if (family != null && hasTag) {
            object.properties().put(family.property(), UnionSchemas.tag(family, shape, export));
        }
        for (Keywords level : levels) {
            if (export.inPatch) {
                level.remove("required");
                level.remove("allOf");
            }
            if (isClosed && export.host == null && !level.has("additionalProperties")) {
                level.with("additionalProperties", false);
            } else if (Boolean.TRUE.equals(level.get("additionalProperties")) && export.host == null) {
                level.remove("additionalProperties");
            }
        }
        return object;
    }

    private static Keywords newObject() {
        Keywords object = Keywords.ofType("object");
        Map<String, Object> unused = object.properties();
        return object;
    }

    /** {@code isThere} is false for the members of a flattened class that may be absent as a whole. */
    private void addMembers(ObjectShape shape, Keywords object, boolean isThere, Set<Keywords> levels) {
        for (Supplier<ObjectShape.Member> planned : shape.planned()) {
            ObjectShape.Member member = planned.get();
            if (TagMember.is(member.property(), shape.members().family()) || isSecondName(member, shape)) {
                continue;
            }
            Declaration declared = Declaration.of(member.property().declaration());
            boolean isDemanded = export.isReading()
                    && new Constraints(declared.annotations()).demandValue()
                    && !hasValueWhenAbsent(member);
            Keywords level = object;
            for (String step : member.path()) {
                if (isThere && (member.isCertain() || isDemanded)) {
                    level.require(step);
                }
                level = (Keywords) level.properties().computeIfAbsent(step, first -> newObject());
                levels.add(level);
            }
            switch (member.property().role()) {
                case NAMED -> addNamed(shape, member, declared, level, isThere && (member.isCertain() || isDemanded));
                case FLATTENED -> addFlattened(member, declared, level, isThere, levels);
                case EXTENSION_DATA -> level.with("additionalProperties", entries(member, declared));
            }
        }
    }

    /** Jackson may read one member under two names, as it does Kotlin's {@code var isOpen}. The one that is not written is as an alias. */
    private boolean isSecondName(ObjectShape.Member member, ObjectShape shape) {
        List<String> names = shape.members().properties().stream()
                .filter(each -> each.target() != null
                        && each.javaName().equals(member.property().javaName()))
                .map(Property::name)
                .toList();
        if (names.size() < 2 || member.isCertain()) {
            return false;
        }
        List<String> written = export.writtenNames(shape.members().type());
        return !written.contains(member.property().name()) && names.stream().anyMatch(written::contains);
    }

    private static boolean hasValueWhenAbsent(ObjectShape.Member member) {
        Property.Target target = member.property().target();
        return target != null
                && (target.defaultJson() != null
                        || Types.raw(target.type()) == Patch.class
                        || target.strictness().whenAbsent() == Strictness.Absence.DEFAULT);
    }

    private void addNamed(
            ObjectShape owner, ObjectShape.Member member, Declaration declared, Keywords level, boolean isRequired) {
        Property property = member.property();
        Codec<Object> codec = member.codec();
        int foreignBefore = export.foreignParts;
        Keywords schema;
        try {
            schema = codec == null
                    ? new Keywords()
                    : export.value(codec, declared, showsNull(member, codec, declared, isRequired));
        } catch (JsonDefinitionException e) {
            throw Definitions.reachedThrough(e, property.label());
        }
        SchemaExport.described(schema, declared);
        if (property.target() != null && property.target().defaultJson() != null && !export.inPatch) {
            schema.with("default", JsonNode.parse(property.target().defaultJson(), export.options));
        }
        Keywords kept = export.host == null
                ? export.finished(schema, property.label())
                : export.host.member(
                        owner.members().type(),
                        property.javaName(),
                        declared.annotations(),
                        schema,
                        codec == null || export.foreignParts > foreignBefore);
        if (kept == null) {
            return;
        } else if (member.countName() != null) {
            level.properties().put(member.countName(), Keywords.ofType("integer"));
        }
        level.properties().put(member.name(), kept);
        if (isRequired) {
            level.require(member.name());
        }
    }

    /** A null that is read as zero is a coercion. One that brings the default is how a model leaves a member out. */
    private boolean showsNull(
            ObjectShape.Member member, Codec<Object> codec, Declaration declared, boolean isRequired) {
        boolean bringsDefault = export.purpose == SchemaFor.MODEL_OUTPUT
                && member.property().nullAsAbsent()
                && hasValueWhenAbsent(member);
        return member.takesNull()
                && (bringsDefault
                        || (!Types.raw(member.property().type()).isPrimitive()
                                && export.showsNull(codec, declared, !isRequired)));
    }

    private void addFlattened(
            ObjectShape.Member member, Declaration declared, Keywords level, boolean isThere, Set<Keywords> levels) {
        if (member.codec() == null || !(member.codec().shape() instanceof ObjectShape inner)) {
            level.with("additionalProperties", true);
            return;
        }
        Property.Source source = member.property().source();
        boolean isAlwaysThere =
                source == null ? member.isCertain() : source.condition() == null && declared.saysNonNull();
        Set<String> before = Set.copyOf(level.properties().keySet());
        Keywords alone = newObject();
        addMembers(inner, alone, true, new HashSet<>());
        addMembers(inner, level, isThere && isAlwaysThere, levels);
        if (source != null
                && !Modifier.isFinal(Types.raw(inner.members().type()).getModifiers())
                && export.host == null) {
            // A subclass brings members of its own.
            level.with("additionalProperties", true);
        } else if (export.purpose == SchemaFor.READING && export.host == null) {
            requireTogether(alone, level, before, isAlwaysThere);
        }
    }

    /** Once any member of a flattened class has come, its required ones have to. If the class itself is required, one has to come. */
    private static void requireTogether(Keywords alone, Keywords level, Set<String> others, boolean isRequired) {
        List<Keywords> each = alone.properties().keySet().stream()
                .filter(name -> !others.contains(name))
                .map(name -> new Keywords().with("required", List.of(name)))
                .toList();
        if (each.isEmpty() || isRequired == alone.has("required")) {
            return;
        }
        Keywords rule = isRequired
                ? Keywords.anyOf(each)
                : new Keywords()
                        .with("if", Keywords.anyOf(each))
                        .with("then", new Keywords().with("required", alone.list("required")));
        level.with(
                "allOf",
                Stream.<Object>concat(level.list("allOf").stream(), Stream.of(rule))
                        .toList());
    }

    private Object entries(ObjectShape.Member member, Declaration declared) {
        Codec<Object> map = member.codec();
        Keywords values =
                map != null && map.shape() instanceof Shape.Entries entries && export.purpose != SchemaFor.MODEL_OUTPUT
                        ? export.content(entries, ForwardingCodec.classOf(map), declared)
                        : new Keywords();
        return values.values().isEmpty() ? true : values;
    }
}
