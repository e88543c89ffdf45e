package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.unions.Discriminator;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Plans the writing of a class. */
final class WritePlanner extends Planner {
    private final Writers writers = new Writers();
    private final InitialValues initialValues;

    private @Nullable TagMember tagMember;

    WritePlanner(ClassShape.OfObject shape, CodecContext context, Place place) {
        super(shape, context, place);
        initialValues = new InitialValues(shape.type(), context, place.shapes());
    }

    @Override
    ObjectCodec build() {
        addDiscriminator();
        for (Property property : shape.properties()) {
            if (TagMember.is(property, shape.family())) {
                continue;
            }
            Property.Source source = Objects.requireNonNull(property.source());
            List<String> path = pathOf(property);
            NameClaims level = claims.within(path, property.label(), true);
            MemberWriter writer = switch (property.role()) {
                case NAMED -> named(property, source, level);
                case FLATTENED -> flattened(property, source, level);
                case EXTENSION_DATA -> extensionData(property, source, level);
            };
            if (writer != null) {
                NestedWriter.add(writers.planned(), path, writer);
                planned.add(new PlannedMembers.Written(property, path, writer));
            }
        }
        requireKey();
        return place.engine()
                .codecFor(new Plan(
                        type,
                        false,
                        described(null),
                        context.subclasses(),
                        writers,
                        List.of(),
                        null,
                        List.of(),
                        Map.of(),
                        null,
                        null,
                        "",
                        key,
                        tagMember));
    }

    private void addDiscriminator() {
        ClassShape.Family family = shape.family();
        if (family == null) {
            return;
        }
        for (Property property : shape.properties()) {
            if (TagMember.is(property, family)) {
                Property.Source source = Objects.requireNonNull(property.source());
                Codec<Object> codec = part(source.type(), codecOf(property, source.type(), property.conversion()));
                tagMember = new TagMember(family, type, source, codec, context.options());
                claims.claim(property.name(), property.label());
            }
        }
        ClassShape.JacksonTag tag = family.jacksonTag();
        if (!family.tagging().isInside() || family.standsForWhole(type) || (tag != null && !tag.added())) {
            return;
        } else if (tagMember == null) {
            claims.claim(family.property(), "the discriminator");
        }
        if (family.own() != null) {
            byte[] label = StringPrinter.label(family.property());
            byte[] id = Discriminator.text(family.own());
            TagMember member = tagMember;
            writers.planned().add((out, owner, separator) -> {
                out.put(separator);
                out.put(label);
                if (member == null) {
                    out.put(id);
                } else {
                    member.write(out, owner);
                }
                return ',';
            });
        }
    }

    /** Returns null for the member that keys a collection, which stands outside the object. */
    private @Nullable MemberWriter named(Property property, Property.Source source, NameClaims level) {
        String name = prefixOf(property) + property.name();
        String countName = countName(property, name, level);
        level.claim(name, property.label());
        Binding.Written bound = source.bound();
        if (bound != null && mayHandOver(property, bound) && bound.handover().isNeeded()) {
            return handed(name, source, bound, null);
        } else if (!property.within().isEmpty() || !canWait(property)) {
            Codec<Object> codec = part(source.type(), codecOf(property, source.type(), conversion(property, bound)));
            if (isKey(property)) {
                useAsKey(property, source.getter(), codec);
                return null;
            }
            return writer(property, source, name, countName, codec);
        }
        Supplier<Codec<Object>> finding =
                () -> MemberCodecs.of(property.label(), source.type(), conversion(property, bound), context);
        WaitingCodec codec = new WaitingCodec(
                source.type(),
                finding,
                () -> context.whileEmpty(
                        source.type(), conversion(property, bound).style()));
        WaitingWriter waiting = new WaitingWriter(
                byCodec(property, source, name, countName, codec, false),
                codec,
                () -> writer(property, source, name, countName, codec.delegate()),
                writers);
        part(source.type(), new ForwardingCodec.StandIn(() -> {
            waiting.find();
            return codec.current();
        }));
        return waiting;
    }

    private static Conversion conversion(Property property, Binding.@Nullable Written bound) {
        return property.conversion().in(bound == null ? null : bound.context().get());
    }

    /** Jackson has no say in a value that our rules shape, unless only Jackson can get it. */
    private static boolean mayHandOver(Property property, Binding.Written bound) {
        return !property.conversion().isShaped() || bound.accessor() == null;
    }

    private ValueWriter writer(
            Property property, Property.Source source, String name, @Nullable String countName, Codec<Object> codec) {
        Binding.Written bound = source.bound();
        return bound != null && mayHandOver(property, bound) && codec instanceof JacksonCodec cause
                ? handed(name, source, bound, cause)
                : byCodec(property, source, name, countName, codec, source.isArgument());
    }

    private NamedWriter byCodec(
            Property property,
            Property.Source source,
            String name,
            @Nullable String countName,
            Codec<Object> declared,
            boolean isArgument) {
        Codec<Object> codec = isArgument ? MemberCodecs.ofArgument(declared) : declared;
        Predicate<@Nullable Object> omitted =
                Omissions.of(source, codec, type, () -> initialValues.isRestored(property, source, codec));
        return new NamedWriter(name, property.label(), source, codec, omitted, countName, context.options());
    }

    private static HandedWriter handed(
            String name, Property.Source source, Binding.Written bound, @Nullable JacksonCodec cause) {
        return new HandedWriter(
                name,
                source,
                bound.handover().writer(name, cause),
                name.isEmpty() ? null : Omissions.besideBinding(source));
    }

    /** Returns what has Jackson write a member that has no name of its own, if that is needed. */
    private @Nullable MemberWriter handedWhole(Property.Source source, @Nullable JacksonCodec cause) {
        Binding.Written bound = source.bound();
        if (bound == null
                || bound.role() == Property.Role.NAMED
                || (cause == null && !bound.handover().isNeeded())) {
            return null;
        } else if (!place.parents().isEmpty()) {
            throw Definitions.error(
                    shape.type().getTypeName(),
                    "it cannot be flattened, as only Jackson knows the names of its members; remove @JsonFlatten from the member that holds it");
        }
        return handed("", source, bound, cause);
    }

    private MemberWriter flattened(Property property, Property.Source source, NameClaims level) {
        MemberWriter handed = handedWhole(source, null);
        if (handed != null) {
            return handed;
        } else if (Types.raw(source.type()) == Object.class) {
            // A generic wrapper whose type argument is not known can still be written, by the class of its value.
            return new FlattenedWriter(
                    source, null, actual -> flattenedSubclass(property, actual, Set.of(), level), null);
        }
        WritePlanner child = child(property, source.type());
        ObjectCodec codec = part(source.type(), child.build());
        Set<String> own = Set.copyOf(child.claims.writtenNames());
        level.adoptWritten(child.claims);
        Binding.Written bound = source.bound();
        return new FlattenedWriter(
                source,
                codec,
                subclass -> flattenedSubclass(property, subclass, own, level),
                bound != null && bound.role() == Property.Role.FLATTENED
                        ? bound.handover().writer("", null)
                        : null);
    }

    /** A subclass is only met while writing, and the members that it adds may clash with the outer ones. */
    private ObjectCodec flattenedSubclass(
            Property property, Class<?> subclass, Set<String> inherited, NameClaims level) {
        WritePlanner child = child(property, subclass);
        ObjectCodec codec = child.build();
        for (String name : child.claims.writtenNames()) {
            if (!inherited.contains(name) && level.writtenNames().contains(name)) {
                throw Definitions.error(
                        property.label(),
                        subclass.getName() + " adds the JSON name \"" + name + "\", which is taken; give it a prefix");
            }
        }
        return codec;
    }

    private WritePlanner child(Property property, Type inner) {
        Place inside = flattening(property, inner);
        return new WritePlanner(flattened(property, inner), context, inside);
    }

    private MemberWriter extensionData(Property property, Property.Source source, NameClaims level) {
        Codec<Object> codec = entriesCodec(property, 0);
        MemberWriter handed = handedWhole(source, JacksonCodec.of(codec));
        return handed != null ? handed : entries(property, codec, level, -1);
    }
}
