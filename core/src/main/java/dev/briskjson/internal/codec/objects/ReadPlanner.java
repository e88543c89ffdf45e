package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.unions.Discriminator;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans the reading of a class. */
final class ReadPlanner extends Planner {
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, ObjectCodec> flattened = new HashMap<>();
    private @Nullable ExtensionData extension;
    private boolean passesSkipped = true;

    /** Why a member keeps the class from being read, or null. */
    private @Nullable String unreadable;

    ReadPlanner(ClassShape.OfObject shape, CodecContext context, Place place) {
        super(shape, context, place);
    }

    @Override
    ObjectCodec build() {
        Discriminator discriminator = addDiscriminator();
        for (Property property : shape.properties()) {
            Property.Target target = property.target();
            List<String> path = pathOf(property);
            NameClaims level = claims.within(path, property.label(), target != null);
            Slot slot = switch (property.role()) {
                case NAMED -> named(property, level);
                case FLATTENED -> target == null ? passFlattened(property, level) : flattened(property, target, level);
                case EXTENSION_DATA -> target == null ? null : extensionData(property, target, level);
            };
            if (slot != null) {
                slot.within = path.isEmpty() ? "" : String.join(".", path) + ".";
                slot.nullIsAbsent = property.nullAsAbsent();
                planned.add(new PlannedMembers.Read(
                        property,
                        path,
                        slot,
                        flattened.get(slots.size()),
                        context.options().coerceNullAsDefault()));
                slots.add(slot);
                if (slot.required) {
                    noteRequired(property, path);
                }
            }
        }
        for (String skipped : passesSkipped ? shape.skippedNames() : Set.<String>of()) {
            claims.passed(place.prefix() + skipped, Names.SKIPPED);
        }
        Creator creator = shape.creator();
        if (creator != null && unreadable == null) {
            requireKey();
            String starved = Construction.starved(creator, slots);
            unreadable = starved == null
                    ? null
                    : type.getName() + "." + starved
                            + ": it is never read, and cannot be null; give it a default argument";
        }
        Names names = new Names(claims, shape, discriminator, context.options());
        return place.engine()
                .codecFor(new Plan(
                        type,
                        true,
                        described(names),
                        context.subclasses(),
                        new Writers(),
                        List.copyOf(slots),
                        names,
                        claims.routes(),
                        flattened,
                        extension,
                        unreadable == null && creator != null ? Construction.of(creator, slots) : null,
                        unreadable == null ? shape.unreadable() : unreadable,
                        key,
                        null));
    }

    /** Notes the names for the slot that was added last. */
    private void noteRequired(Property property, List<String> path) {
        ObjectCodec child = flattened.get(slots.size() - 1);
        if (!path.isEmpty()) {
            claims.required.add(Set.of(path.get(0)));
        } else if (child != null) {
            claims.required.addAll(child.plan.names().described().required());
        } else {
            claims.required.add(namesOf(property));
        }
    }

    private Set<String> namesOf(Property property) {
        Set<String> names = new LinkedHashSet<>(List.of(prefixOf(property) + property.name()));
        for (String alias : property.aliases()) {
            names.add(prefixOf(property) + alias);
        }
        return names;
    }

    private @Nullable Discriminator addDiscriminator() {
        ClassShape.Family family = shape.family();
        if (family == null || !family.tagging().isInside() || readsTagMember()) {
            return null;
        }
        ClassShape.JacksonTag tag = family.jacksonTag();
        boolean isFallback = family.fallback() == type;
        if (family.standsForWhole(type)) {
            // With no name of its own to write, it may keep the sender's: in a member, or among its extension data.
            if (shape.properties().stream()
                    .noneMatch(each -> each.role() == Property.Role.EXTENSION_DATA
                            && each.target() != null
                            && each.within().isEmpty())) {
                claims.passed(family.property(), Names.SKIPPED);
            }
        } else if (tag == null) {
            claims.reserve(family.property(), "the discriminator", isFallback ? Names.SKIPPED : Names.DISCRIMINATOR);
        } else if (!tag.visible()) {
            boolean isKnown = shape.skippedNames().contains(family.property());
            for (Property property : shape.properties()) {
                isKnown |= property.role() == Property.Role.EXTENSION_DATA
                        || property.name().equals(family.property());
            }
            claims.passed(family.property(), isKnown ? Names.SKIPPED : Names.TYPE_ID);
        }
        return new Discriminator(family.own() == null ? List.of() : List.of(family.own()), context.options());
    }

    private boolean readsTagMember() {
        for (Property property : shape.properties()) {
            if (property.target() != null && TagMember.is(property, shape.family())) {
                return true;
            }
        }
        return false;
    }

    private boolean isKeptFromMembers(String name) {
        ClassShape.Family family = shape.family();
        return family != null
                && family.tagging().isInside()
                && family.jacksonTag() != null
                && !family.jacksonTag().visible()
                && family.property().equals(name);
    }

    private @Nullable Slot named(Property property, NameClaims level) {
        String name = prefixOf(property) + property.name();
        Property.Target target = property.within().isEmpty() && isKeptFromMembers(name) ? null : property.target();
        for (String each : namesOf(property)) {
            if (target == null) {
                level.passed(each, Names.SKIPPED);
            } else {
                level.read(each, property.label(), slots.size(), property.nullAsAbsent(), target.isWritten());
            }
        }
        countName(property, name, level);
        if (target == null && isKey(property) && shape.creator() != null) {
            unreadable =
                    property.label() + ": @JsonKeyedBy cannot restore it on reading; give it a setter or a parameter";
        }
        return target == null
                ? null
                : TagMember.is(property, shape.family())
                        ? tagSlot(property, target, name)
                        : slot(property, target, name);
    }

    private Slot tagSlot(Property property, Property.Target target, String name) {
        ClassShape.Family family = Objects.requireNonNull(shape.family());
        Codec<Object> codec = part(target.type(), codecOf(property, target.type(), property.conversion()));
        TagMember.Reader reader = new TagMember.Reader(family, type, codec, context.options());
        if (family.tagging().isInside()) {
            return slot(property, target, name, reader, null);
        }
        Object zero = Types.zero(Types.raw(target.type()));
        return new Slot(name, target, reader, false, in -> {
            Object tag = reader.readBeside(in);
            return tag != null ? tag : zero != null ? zero : codec.absent();
        });
    }

    private Slot slot(Property property, Property.Target target, String name) {
        Binding.Read bound = target.bound();
        Handover.Reading handover = bound == null || property.conversion().isShaped() ? null : bound.handover();
        if (handover != null && handover.isNeeded()) {
            return handedSlot(property, target, name, handover, null);
        }
        Conversion conversion = property.conversion()
                .in(bound == null ? null : bound.context())
                .refusingNulls(target.strictness().nonNullContents());
        // The codec of a primitive may read null as zero, and then it could not be refused.
        Type read = target.strictness().refusesNull()
                        && context.options().coerceNullAsDefault()
                        && target.type() instanceof Class<?> plain
                ? Types.boxed(plain)
                : target.type();
        Codec<Object> codec;
        if ((bound == null || bound.mayWait()) && target.defaultJson() == null && canWait(property)) {
            Supplier<Codec<Object>> finding = () -> {
                Codec<Object> found = MemberCodecs.of(property.label(), read, conversion, context);
                return handover != null && found instanceof JacksonCodec cause ? handover.values(cause) : found;
            };
            codec = part(read, new WaitingCodec(read, finding, () -> context.whileEmpty(read, conversion.style())));
        } else {
            codec = part(read, codecOf(property, read, conversion));
            if (handover != null && codec instanceof JacksonCodec cause) {
                return handedSlot(property, target, name, handover, cause);
            }
        }
        return slot(
                property, target, name, bound == null ? codec : bound.nulls().apply(codec), null);
    }

    /** Jackson also sets the member, unless one of our rules needs to see the value. */
    private Slot handedSlot(
            Property property,
            Property.Target target,
            String name,
            Handover.Reading handover,
            @Nullable JacksonCodec cause) {
        Handover.InPlace inPlace =
                isKey(property) || target.nonNull() || target.defaultJson() != null ? null : handover.inPlace(cause);
        return inPlace != null
                ? slot(property, target.through(inPlace.setter()), name, inPlace.codec(), null)
                : slot(
                        property,
                        target,
                        name,
                        handover.values(cause),
                        target.parameter() < 0 ? null : handover::absent);
    }

    private Slot slot(
            Property property,
            Property.Target target,
            String name,
            Codec<Object> codec,
            Slot.@Nullable Absence absence) {
        Getter getter = target.getter();
        if (getter != null && isKey(property)) {
            useAsKey(property, getter, codec);
            KeyedCodec.KeyMember member = new KeyedCodec.KeyMember(codec);
            return new Slot(name, target, member, false, member::fromKey);
        }
        return Slots.of(name, target, codec, byDefault(property, target, codec), absence, context.options());
    }

    private @Nullable Supplier<@Nullable Object> byDefault(
            Property property, Property.Target target, Codec<Object> codec) {
        return target.defaultJson() == null
                ? null
                : MemberCodecs.defaultValue(property.label(), target.defaultJson(), codec, context);
    }

    private @Nullable Slot flattened(Property property, Property.Target target, NameClaims level) {
        if (Types.raw(target.type()) == Object.class) {
            unreadable = property.label()
                    + ": @JsonFlatten cannot read into Object; declare a class, or give the type argument with a TypeRef";
            return null;
        }
        ReadPlanner child = child(property);
        child.passesSkipped =
                passesSkipped && !(target.madeWhenAbsent() && shape.matching().refusesInnerSkips());
        ObjectCodec codec = part(target.type(), child.build());
        if (target.bound() != null && child.claims.readsAnyOf(shape.skippedNames())) {
            throw Definitions.error(
                    property.label(),
                    "the outer class ignores a name that this flattened member reads; hide the member of that name in the class that declares it");
        }
        level.adoptRead(child.claims, slots.size(), target.isWritten());
        flattened.put(slots.size(), codec);
        Codec<Object> whole = context.codec(target.type(), Style.PLAIN, null);
        Supplier<@Nullable Object> byDefault = byDefault(property, target, whole);
        return target.madeWhenAbsent() && byDefault == null
                ? new Slot("", target, whole, false, codec::readNothing)
                : Slots.of("", target, whole, byDefault, null, context.options());
    }

    /** The names of a member that is not read are not unknown. Hiding is also the remedy for one that cannot be flattened. */
    private @Nullable Slot passFlattened(Property property, NameClaims level) {
        Codec<Object> unused = context.leniently(() -> {
            ReadPlanner child = child(property);
            ObjectCodec codec = child.build();
            level.adoptRead(child.claims, -1, () -> false);
            return codec;
        });
        return null;
    }

    private ReadPlanner child(Property property) {
        Place inside = flattening(property, property.type());
        return new ReadPlanner(flattened(property, property.type()), context, inside);
    }

    private Slot extensionData(Property property, Property.Target target, NameClaims level) {
        Codec<Object> codec = entriesCodec(property, target.strictness().nonNullContents());
        extension = entries(property, codec, level, slots.size());
        level.keepsUnknown = true;
        return new Slot("", target, codec, false, null);
    }
}
