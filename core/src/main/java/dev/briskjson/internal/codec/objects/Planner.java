package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the planners of both directions share. Each finds the codecs for the members of one shape, and so makes a {@link Plan}. */
abstract class Planner {
    final ClassShape.OfObject shape;
    final Class<?> type;
    final CodecContext context;
    final Place place;
    final NameClaims claims;

    /** The codecs of the members, for the shape of the whole. */
    private final List<Codec<Object>> parts = new ArrayList<>();

    final List<Supplier<ObjectShape.Member>> planned = new ArrayList<>();

    Plan.@Nullable Key key;
    private boolean hasEntries;

    /**
     * Where a class stands, and what it is planned with.
     *
     * @param prefix what stands before its names
     * @param parents the classes that it is flattened into, outermost first
     */
    record Place(ShapeSource shapes, Engine engine, String prefix, List<Class<?>> parents) {}

    Planner(ClassShape.OfObject shape, CodecContext context, Place place) {
        this.shape = shape;
        this.context = context;
        this.place = place;
        type = Types.raw(shape.type());
        claims = new NameClaims(context.isReading() ? shape.properties().size() : 0);
    }

    abstract ObjectCodec build();

    final ObjectShape described(@Nullable Names names) {
        return new ObjectShape(shape, List.copyOf(parts), names, planned);
    }

    /** Notes the codec of a member, and returns it. */
    final <C extends Codec<Object>> C part(Type member, C codec) {
        if (!Types.growsWithoutEnd(member)) {
            parts.add(codec);
        }
        return codec;
    }

    /** The prefix of a flattened class goes before the first name that leads to a member. */
    final List<String> pathOf(Property property) {
        List<String> path = new ArrayList<>(property.within());
        if (!path.isEmpty()) {
            path.set(0, place.prefix() + path.get(0));
        }
        return path;
    }

    final String prefixOf(Property property) {
        return property.within().isEmpty() ? place.prefix() : "";
    }

    /** Returns whether a member is the one that a {@code @JsonKeyedBy} collection takes out. */
    final boolean isKey(Property property) {
        String wanted = context.keyedBy();
        return place.parents().isEmpty()
                && (property.javaName().equals(wanted)
                        || (property.within().isEmpty() && property.name().equals(wanted)));
    }

    final void useAsKey(Property property, Getter getter, Codec<Object> codec) {
        key = new Plan.Key(getter, codec);
        context.afterwards(() -> {
            if (!codec.supportsKeys()) {
                throw Definitions.error(
                        property.label(), "its type cannot be a key; name another member in @JsonKeyedBy");
            }
        });
    }

    final void requireKey() {
        if (place.parents().isEmpty()
                && context.keyedBy() != null
                && key == null
                && !Modifier.isAbstract(type.getModifiers())) {
            throw Definitions.error(
                    type.getName(),
                    "@JsonKeyedBy names " + context.keyedBy()
                            + ", which this class does not write; name a member that it writes");
        }
    }

    /** Returns whether the class of a member can wait for its first value. What was asked of the value is checked at once. */
    final boolean canWait(Property property) {
        return WaitingCodec.isWorthIt(property.type())
                && !property.conversion().isShaped()
                && !isKey(property)
                // The null of a class with a @JsonValue goes to the converter of that value.
                && (context.isReading() || !context.convertsNulls())
                && !place.engine().needsAllMembers(type)
                && !context.isConverted(property.type(), property.conversion().style());
    }

    /** A type that goes only one way must not keep its class from being used without a value of it. */
    final Codec<Object> codecOf(Property property, Type declared, Conversion conversion) {
        Supplier<Codec<Object>> finding = () -> MemberCodecs.of(property.label(), declared, conversion, context);
        return property.failsEarly() ? finding.get() : context.leniently(finding);
    }

    /** Returns the name of a member's count hint, having taken it, or null if it has none. */
    final @Nullable String countName(Property property, String name, NameClaims level) {
        Class<?> raw = Types.raw(property.type());
        boolean counted =
                Collection.class.isAssignableFrom(raw) || (raw.isArray() && raw != byte[].class && raw != char[].class);
        if (!counted || !context.options().countHints()) {
            return null;
        }
        level.reserve("$" + name, "the count hint of " + property.label(), Names.COUNT_HINT);
        return "$" + name;
    }

    /** Returns the place of a member's class, once that is flattened into this one. */
    final Place flattening(Property property, Type inner) {
        List<Class<?>> parents = new ArrayList<>(place.parents());
        parents.add(type);
        if (parents.contains(Types.raw(inner))) {
            throw Definitions.error(property.label(), "@JsonFlatten would put the class inside itself; remove it");
        }
        return new Place(place.shapes(), place.engine(), prefixOf(property) + property.name(), parents);
    }

    /** Returns the shape of a class that a member flattens. */
    final ClassShape.OfObject flattened(Property property, Type inner) {
        JsonDefinitionException unfit = Definitions.error(
                property.label(),
                "@JsonFlatten needs a class with members, and with no converter or discriminator; for a map, use @JsonExtensionData");
        Codec<Object> whole = MemberCodecs.of(property.label(), inner, property.conversion(), context);
        Runnable check = () -> {
            if (!(ForwardingCodec.resolved(whole) instanceof ObjectCodec)) {
                throw unfit;
            }
        };
        if (whole instanceof ForwardingCodec.StandIn) {
            context.afterwards(check);
        } else {
            check.run();
        }
        if (Types.isJdk(Types.raw(inner))
                || !(place.shapes().of(inner, context.isReading()) instanceof ClassShape.OfObject found)
                || found.family() != null) {
            throw unfit;
        }
        if (found.properties().stream()
                .anyMatch(each -> each.role() == Property.Role.EXTENSION_DATA
                        && (each.source() != null || each.target() != null))) {
            throw Definitions.error(
                    property.label(), "a flattened member cannot have extension data; move that to the outer class");
        }
        return found;
    }

    /** Returns the codec that a member of extension data has as a map. */
    final Codec<Object> entriesCodec(Property property, int nonNullContents) {
        return MemberCodecs.of(
                property.label(), entriesType(property), property.conversion().refusingNulls(nonNullContents), context);
    }

    private static Type entriesType(Property property) {
        return property.type() == JsonObject.class ? ExtensionData.NODES_BY_NAME : property.type();
    }

    /** Returns the extension data of a member with this codec. {@code slot} receives the map, or is -1 for writing. */
    final ExtensionData entries(Property property, Codec<Object> found, NameClaims level, int slot) {
        Codec<Object> codec = found instanceof JacksonCodec handed && handed.own() != null ? handed.own() : found;
        if (hasEntries) {
            throw Definitions.error(property.label(), "@JsonExtensionData stands on two members; keep one of them");
        } else if (!(codec instanceof MapCodec maps)
                || !Types.raw(Types.argument(entriesType(property), Map.class, 0))
                        .isAssignableFrom(String.class)) {
            throw Definitions.error(
                    property.label(),
                    "@JsonExtensionData needs a Map with String keys, or a JsonObject; change its type");
        } else {
            hasEntries = true;
            return new ExtensionData(
                    part(property.type(), maps),
                    property.type() == JsonObject.class,
                    property,
                    level.writtenNames(),
                    slot);
        }
    }
}
