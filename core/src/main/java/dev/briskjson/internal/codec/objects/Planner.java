package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForeignCodec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the codecs for the members of one contract, and so turns it into a {@link Plan}. */
final class Planner {

    private final Contract.OfObject contract;
    private final CodecContext context;
    private final Function<Type, @Nullable Contract> contracts;
    private final Engine engine;
    private final String prefix;

    /** The classes that this one is flattened into, outermost first. */
    private final List<Class<?>> parents;

    private final NameClaims claims;
    private final List<MemberWriter> writers = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private final Map<Integer, ObjectCodec> flattened = new HashMap<>();
    /** What takes the unknown members; it need not be what writes them. */
    private @Nullable ExtensionData extension;

    private boolean writesEntries;
    private @Nullable NamedWriter key;

    /** Why a member keeps the class from being read, or null. */
    private @Nullable String unreadable;

    private final InitialValues initialValues;

    Planner(
            Contract.OfObject contract,
            CodecContext context,
            Function<Type, @Nullable Contract> contracts,
            Engine engine,
            String prefix,
            List<Class<?>> parents) {
        this.contract = contract;
        this.context = context;
        this.contracts = contracts;
        this.engine = engine;
        this.prefix = prefix;
        this.parents = parents;
        claims = new NameClaims(contract.properties().size());
        initialValues = new InitialValues(contract);
    }

    ObjectCodec build() {
        Discriminator discriminator = addDiscriminator();
        Map<MemberWriter, Long> ranks = new HashMap<>();
        Map<MemberWriter, List<String>> paths = new HashMap<>();
        for (Property property : contract.properties()) {
            int writersBefore = writers.size();
            int slotsBefore = slots.size();
            List<String> path = pathOf(property);
            NameClaims level =
                    claims.within(path, property.label(), property.target() != null, property.source() != null);
            switch (property.role()) {
                case NAMED -> addNamed(property, level);
                case FLATTENED -> addFlattened(property, level);
                case EXTENSION_DATA -> addExtensionData(property, level);
            }
            if (writers.size() > writersBefore && property.source() != null) {
                ranks.put(writers.get(writersBefore), property.source().rank());
                paths.put(writers.get(writersBefore), path);
            }
            if (slots.size() > slotsBefore) {
                slots.get(slotsBefore).within = path.isEmpty() ? "" : String.join(".", path) + ".";
                slots.get(slotsBefore).nullIsAbsent = property.nullAsAbsent();
            }
        }
        // The discriminator has no rank, and stays first.
        writers.sort(Comparator.comparingLong(writer -> ranks.getOrDefault(writer, Long.MIN_VALUE)));
        List<MemberWriter> placed = new ArrayList<>();
        for (MemberWriter writer : writers) {
            NestedWriter.add(placed, paths.getOrDefault(writer, List.of()), writer);
        }
        HandedWriter.link(placed);
        for (String skipped : contract.skippedNames()) {
            claims.passed(prefix + skipped, Names.SKIPPED);
        }
        Class<?> type = Types.raw(contract.type());
        if (parents.isEmpty()
                && context.keyedBy() != null
                && key == null
                && !Modifier.isAbstract(type.getModifiers())) {
            throw Definitions.error(
                    type.getName(),
                    "@JsonKeyedBy names " + context.keyedBy() + ", which it does not write; name a member");
        }

        Creator creator = contract.creator();
        String starved = creator == null ? null : Construction.starved(creator, slots);
        if (starved != null) {
            unreadable = type.getName() + "." + starved
                    + ": it is never read, and cannot be null; give it a default argument";
        }
        return engine.codecFor(new Plan(
                type,
                context.subclasses(),
                List.copyOf(placed),
                List.copyOf(slots),
                new Names(claims, contract, discriminator, context.options()),
                claims.routes(),
                flattened,
                extension,
                unreadable == null && creator != null ? Construction.of(creator, slots) : null,
                unreadable == null ? contract.unreadable() : unreadable,
                key));
    }

    /** The prefix of a flattened class goes before the first name that leads to a member. */
    private List<String> pathOf(Property property) {
        List<String> path = new ArrayList<>(property.within());
        if (!path.isEmpty()) {
            path.set(0, prefix + path.get(0));
        }
        return path;
    }

    private String prefixOf(Property property) {
        return property.within().isEmpty() ? prefix : "";
    }

    private @Nullable Discriminator addDiscriminator() {
        Contract.Family family = contract.family();
        if (family == null) {
            return null;
        }
        Contract.Demand demand = family.demand();
        boolean isFallback = family.fallback() == Types.raw(contract.type());
        if (demand == null && isFallback && family.own() == null) {
            // With no name of its own to write, it may keep the sender's: in a member, or among its extension data.
            if (contract.properties().stream()
                    .noneMatch(property -> property.role() == Property.Role.EXTENSION_DATA
                            && property.target() != null
                            && property.within().isEmpty())) {
                claims.passed(family.property(), Names.SKIPPED);
            }
        } else if (demand == null) {
            claims.reserve(family.property(), "the discriminator", isFallback ? Names.SKIPPED : Names.DISCRIMINATOR);
        } else if (!demand.visible()) {
            claims.passed(family.property(), Names.SKIPPED);
        }
        if (demand != null && demand.added()) {
            claims.written(family.property(), "the discriminator");
        }
        Subtype own = family.own();
        if (own != null && (demand == null || demand.added())) {
            byte[] label = NamedWriter.label(family.property());
            byte[] id = Discriminator.text(own);
            writers.add((out, owner, separator) -> {
                out.put(separator);
                out.put(label);
                out.put(id);
                return ',';
            });
        }
        return new Discriminator(own == null ? List.of() : List.of(own), context.options());
    }

    private boolean isKeptFromMembers(String name) {
        Contract.Family family = contract.family();
        return family != null
                && family.demand() != null
                && !family.demand().visible()
                && family.property().equals(name);
    }

    private void addNamed(Property property, NameClaims level) {
        String name = prefixOf(property) + property.name();
        Property.Source source = property.source();
        Property.Target target = property.within().isEmpty() && isKeptFromMembers(name) ? null : property.target();
        boolean isKey = parents.isEmpty()
                && source != null
                && (property.javaName().equals(context.keyedBy())
                        || (property.within().isEmpty() && name.equals(context.keyedBy())));
        NamedMembers member = new NamedMembers(property, context);
        NamedMembers.Reader reader = target == null ? null : member.reader(target, isKey);
        Supplier<@Nullable Object> byDefault = target == null || reader == null || target.defaultJson() == null
                ? null
                : MemberCodecs.defaultValue(property.label(), target.defaultJson(), reader.codec(), context);
        for (String each : namesRead(property)) {
            if (target == null) {
                level.passed(each, Names.SKIPPED);
            } else {
                level.read(each, property.label(), slots.size(), property.nullAsAbsent());
            }
        }
        if (reader != null) {
            String readName = prefixOf(property) + property.readName();
            slots.add(
                    isKey
                            ? keySlot(readName, reader.target(), reader.codec())
                            : Slots.of(
                                    readName,
                                    reader.target(),
                                    reader.codec(),
                                    byDefault,
                                    reader.absence(),
                                    context.options()));
        }
        String countName = countName(property, name, level);
        if (source == null) {
            return;
        }
        level.written(name, property.label());
        Codec<Object> declared = member.writingCodec(source);
        Handover.Writer foreign = isKey && declared != null ? null : member.foreignWriter(source, name, declared);
        if (foreign != null || declared == null) {
            writers.add(
                    new HandedWriter(name, source, Objects.requireNonNull(foreign), Omissions.besideBinding(source)));
            return;
        }
        Codec<Object> writer = source.isArgument() ? MemberCodecs.ofArgument(declared) : declared;
        Predicate<@Nullable Object> omitted = Omissions.of(
                source,
                writer,
                Types.raw(contract.type()),
                () -> initialValues.isRestored(property, source, writer, byDefault));
        NamedWriter named = new NamedWriter(name, source, writer, omitted, countName, context.options());
        if (isKey) {
            key = named;
            requireKeyType(property, writer);
            if (target == null && contract.creator() != null) {
                unreadable = property.label()
                        + ": @JsonKeyedBy cannot restore it on reading; give it a setter or a parameter";
            }
        } else {
            writers.add(named);
        }
    }

    private Set<String> namesRead(Property property) {
        Set<String> names = new LinkedHashSet<>();
        if (property.readName() != null) {
            names.add(prefixOf(property) + property.readName());
        }
        for (String alias : property.aliases()) {
            names.add(prefixOf(property) + alias);
        }
        return names;
    }

    private static Slot keySlot(String name, Property.Target target, Codec<Object> codec) {
        KeyedCodec.KeyMember member = new KeyedCodec.KeyMember(codec);
        return new Slot(name, target, member, false, member::fromKey);
    }

    private void requireKeyType(Property property, Codec<Object> codec) {
        context.afterwards(() -> {
            if (!codec.supportsKeys()) {
                throw Definitions.error(
                        property.label(), "its type cannot be a key; name another member in @JsonKeyedBy");
            }
        });
    }

    private @Nullable String countName(Property property, String name, NameClaims level) {
        Type type = property.source() != null
                ? property.source().type()
                : property.target() != null ? property.target().type() : Object.class;
        Class<?> raw = Types.raw(type);
        boolean counted =
                Collection.class.isAssignableFrom(raw) || (raw.isArray() && raw != byte[].class && raw != char[].class);
        if (!counted || !context.options().countHints()) {
            return null;
        }
        level.reserve("$" + name, "the count hint of " + property.label(), Names.COUNT_HINT);
        return "$" + name;
    }

    private void addFlattened(Property property, NameClaims level) {
        Property.Source source = property.source();
        Property.Target target = property.target();
        if (source == null && target == null) {
            passFlattened(property, level);
            return;
        }
        if (target == null && source != null && addHanded(source, null)) {
            return;
        }
        Type type =
                source != null ? source.type() : Objects.requireNonNull(target).type();
        if (Types.raw(type) == Object.class && source != null) {
            addFlattenedByValue(property, source, level);
            return;
        }
        if (target != null && !target.type().equals(type)) {
            throw Definitions.error(
                    property.label(), "@JsonFlatten needs the same type for reading and writing; make them agree");
        }
        Planner child = child(property, type);
        ObjectCodec codec = child.build();
        if (child.extension != null || child.writesEntries) {
            throw Definitions.error(
                    property.label(), "a flattened member cannot have extension data; move that to the outer class");
        }
        if (target != null && target.bound() != null && child.claims.readsAnyOf(contract.skippedNames())) {
            throw Definitions.error(
                    property.label(), "an ignored name reaches into it; hide that member in its own class");
        }
        if (target != null || property.readName() != null) {
            level.adoptRead(child.claims, target == null ? -1 : slots.size());
        }
        if (target != null) {
            flattened.put(slots.size(), codec);
            String json = target.defaultJson();
            Codec<Object> whole = context.codec(type, Style.PLAIN, null);
            Supplier<@Nullable Object> byDefault =
                    json == null ? null : MemberCodecs.defaultValue(property.label(), json, whole, context);
            slots.add(
                    target.madeWhenAbsent() && byDefault == null
                            ? new Slot("", target, whole, false, codec::readNothing)
                            : Slots.of("", target, whole, byDefault, null, context.options()));
        }
        if (source != null) {
            Set<String> own = Set.copyOf(child.claims.writtenNames());
            level.adoptWritten(child.claims);
            Binding.Written bound = source.bound();
            boolean theirs = bound != null && bound.role() == Property.Role.FLATTENED;
            writers.add(new FlattenedWriter(
                    source,
                    codec,
                    subclass -> flattenedSubclass(property, subclass, own, level),
                    bound != null && theirs ? bound.handover().writer("", null) : null));
        }
    }

    /** The names of a hidden member are not unknown. Hiding is also the remedy for one that cannot be flattened. */
    private void passFlattened(Property property, NameClaims level) {
        Codec<Object> unused = context.leniently(() -> {
            Planner child = child(property, property.type());
            ObjectCodec codec = child.build();
            level.adoptRead(child.claims, -1);
            return codec;
        });
    }

    /** A generic wrapper whose type argument is not known can still be written, by the class of its value. */
    private void addFlattenedByValue(Property property, Property.Source source, NameClaims level) {
        writers.add(new FlattenedWriter(
                source, null, actual -> flattenedSubclass(property, actual, Set.of(), level), null));
        if (property.target() != null) {
            unreadable = property.label()
                    + ": @JsonFlatten cannot read into Object; declare a class, or give the type argument with a TypeRef";
        }
    }

    /** A subclass is only met while writing, and the members that it adds may clash with the outer ones. */
    private ObjectCodec flattenedSubclass(
            Property property, Class<?> subclass, Set<String> inherited, NameClaims level) {
        Planner child = child(property, subclass);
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

    private Planner child(Property property, Type type) {
        List<Class<?>> path = new ArrayList<>(parents);
        path.add(Types.raw(contract.type()));
        if (path.contains(Types.raw(type))) {
            throw Definitions.error(property.label(), "@JsonFlatten would put the class inside itself; remove it");
        }
        Codec<Object> whole = MemberCodecs.of(property.label(), type, property.conversion(), context);
        Runnable check = () -> {
            if (!(ForwardingCodec.resolved(whole) instanceof ObjectCodec)) {
                throw notFlattenable(property);
            }
        };
        if (whole instanceof ForwardingCodec.StandIn) {
            context.afterwards(check);
        } else {
            check.run();
        }
        if (Types.isJdk(Types.raw(type))
                || !(contracts.apply(type) instanceof Contract.OfObject inner)
                || inner.family() != null) {
            throw notFlattenable(property);
        }
        return new Planner(inner, context, contracts, engine, prefixOf(property) + property.name(), path);
    }

    private static JsonDefinitionException notFlattenable(Property property) {
        return Definitions.error(
                property.label(),
                "@JsonFlatten needs a class with members, and with no converter or discriminator; for a map, use"
                        + " @JsonExtensionData");
    }

    private void addExtensionData(Property property, NameClaims level) {
        Property.Source source = property.source();
        Property.Target target = property.target();
        if (source == null && target == null) {
            return;
        }
        Type type =
                target != null ? target.type() : Objects.requireNonNull(source).type();
        boolean asObject = type == JsonObject.class;
        type = asObject ? ExtensionData.NODES_BY_NAME : type;
        int levels = target == null ? 0 : target.strictness().nonNullContents();
        Codec<Object> found =
                MemberCodecs.of(property.label(), type, property.conversion().refusingNulls(levels), context);
        boolean handed = source != null && addHanded(source, ForeignCodec.of(found, false));
        if (handed && target == null) {
            return;
        }
        Codec<Object> codec = found instanceof ForeignCodec foreign && foreign.own() != null ? foreign.own() : found;
        if ((target != null && extension != null) || (source != null && writesEntries)) {
            throw Definitions.error(property.label(), "@JsonExtensionData stands on two members; keep one of them");
        }
        if (!(codec instanceof MapCodec maps)
                || !Types.raw(Types.argument(type, Map.class, 0)).isAssignableFrom(String.class)) {
            throw Definitions.error(
                    property.label(),
                    "@JsonExtensionData needs a Map with String keys, or a JsonObject; change its type");
        }
        ExtensionData data =
                new ExtensionData(maps, asObject, property, level.writtenNames(), target == null ? -1 : slots.size());
        if (source != null && !handed) {
            writesEntries = true;
            writers.add(data);
        }
        if (target != null) {
            extension = data;
            level.keepsUnknown = true;
            slots.add(new Slot("", target, codec, false, null));
        }
    }

    /** Has another library write a member that has no name of its own, if that is needed. */
    private boolean addHanded(Property.Source source, @Nullable ForeignCodec cause) {
        Binding.Written bound = source.bound();
        if (bound == null
                || bound.role() == Property.Role.NAMED
                || (cause == null && !bound.handover().isNeeded())) {
            return false;
        }
        if (!parents.isEmpty()) {
            throw Definitions.error(
                    contract.type().getTypeName(), "it cannot be flattened, as only Jackson knows its names");
        }
        writers.add(new HandedWriter("", source, bound.handover().writer("", cause), null));
        return true;
    }
}
