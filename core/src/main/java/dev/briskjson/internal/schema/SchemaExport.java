package dev.briskjson.internal.schema;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.codec.unions.UnionShape;
import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.tree.JsonValue;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Patch;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes one schema, by walking the codecs that a serializer runs. */
public final class SchemaExport {
    private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

    /** The containers that are known to take null. */
    private static final Set<Class<?>> TAKE_NULL = Set.of(
            Iterable.class,
            Collection.class,
            List.class,
            ArrayList.class,
            LinkedList.class,
            Set.class,
            HashSet.class,
            LinkedHashSet.class,
            Map.class,
            HashMap.class,
            LinkedHashMap.class);

    final JsonOptions options;
    final SchemaFor purpose;
    final @Nullable SchemaHost host;

    private final Function<Type, TypeView> views;
    private final ScalarSchemas scalars;
    private final SharedSchemas shared = new SharedSchemas();

    /** The codecs whose schemas are being made in place. One that comes again needs a definition. */
    private final Set<Shape> inPlace = new HashSet<>();

    /** How many parts have been met that Jackson or a framework decides. */
    int foreignParts;

    /** Whether the value stands in a merge patch, and not inside one of its arrays. Nothing is required there, or has a default. */
    boolean inPatch;

    /** {@code host} is null for a schema that stands alone. */
    public SchemaExport(
            Function<Type, TypeView> views, JsonOptions options, SchemaFor purpose, @Nullable SchemaHost host) {
        this.views = views;
        this.options = options;
        this.purpose = purpose;
        this.host = host;
        scalars = new ScalarSchemas(purpose, host != null);
    }

    /** Returns the whole schema of a type. */
    public JsonObject of(Type type) {
        Codec<Object> codec = codec(type);
        if (isReading() && codec.shape() instanceof Shape.Unreadable unreadable) {
            throw new JsonDefinitionException(unreadable.message());
        }
        Keywords root = value(codec, Declaration.UNKNOWN, codec.shape() instanceof Shape.Holder);
        return whole(finished(root, type.getTypeName()));
    }

    /** Returns the whole schema of an object that has a method's arguments, by the names of its parameters. */
    public JsonObject ofArguments(
            List<Parameter> parameters, Function<Parameter, Type> types, Predicate<Parameter> isRequired) {
        Keywords object = Keywords.ofType("object");
        Map<String, Object> properties = object.properties();
        for (Parameter parameter : parameters) {
            Declaration declared = Declaration.of(parameter);
            boolean isOptional = !isRequired.test(parameter);
            Keywords schema = value(codec(types.apply(parameter)), declared, isOptional);
            properties.put(
                    parameter.getName(),
                    finished(
                            described(schema, declared),
                            parameter.getDeclaringExecutable().getName() + "." + parameter.getName()));
            if (!isOptional) {
                object.require(parameter.getName());
            }
        }
        return whole(finished(object, ""));
    }

    /** Returns what a host is to define a type as, or null if Jackson or a framework decides that. */
    public @Nullable Keywords definition(Type type) {
        Codec<Object> codec = codec(type);
        Shape shape = codec.shape();
        return shape instanceof Shape.ByJackson || shape == Shape.Open.SUBSTITUTE || shape instanceof Shape.Unreadable
                ? null
                : shape instanceof Shape.PatchOf patch ? within(true, () -> body(patch.content())) : body(codec);
    }

    private Keywords within(boolean isPatch, Supplier<Keywords> making) {
        boolean outer = inPatch;
        inPatch = isPatch;
        try {
            return making.get();
        } finally {
            inPatch = outer;
        }
    }

    private JsonObject whole(Keywords root) {
        Keywords whole = purpose == SchemaFor.MODEL_OUTPUT ? new Keywords() : new Keywords().with("$schema", DIALECT);
        whole.values().putAll(shared.complete(root).values());
        return whole.toJson();
    }

    boolean isReading() {
        return purpose != SchemaFor.WRITING;
    }

    @SuppressWarnings("unchecked")
    private Codec<Object> codec(Type type) {
        return (Codec<Object>) views.apply(type).codec(isReading());
    }

    List<String> writtenNames(Type type) {
        return ((Codec<?>) views.apply(type).codec(false)).shape().memberNames();
    }

    /** Puts a schema in the subset for a model, if that is asked for. */
    Keywords finished(Keywords schema, String subject) {
        if (purpose == SchemaFor.MODEL_OUTPUT) {
            StrictSubset.apply(schema, subject);
        }
        return schema;
    }

    /** Puts a member's description before what its type has to say. */
    static Keywords described(Keywords schema, Declaration declared) {
        Object ofType = schema.remove("description");
        return schema.explained(Descriptions.in(declared.annotations())).explained(Objects.toString(ofType, ""));
    }

    /**
     * Returns whether null is shown for a value that the codecs would let be null. In OpenAPI, as is the custom there, it takes a
     * declaration. A model is offered null only for what it may leave out.
     */
    boolean showsNull(Codec<Object> codec, Declaration declared, boolean isOptional) {
        boolean isConstrained = isReading() || host != null;
        if (isConstrained
                && new Constraints(declared.annotations()).demandValue()
                && !(codec.absent() instanceof Patch<?>)) {
            return false;
        } else if (codec.shape() instanceof Shape.Holder) {
            return !isConstrained || !new Constraints(declared.content().annotations()).demandValue();
        }
        return declared.saysNullable()
                || ((host == null || inPatch)
                        && !declared.saysNonNull()
                        && (purpose != SchemaFor.MODEL_OUTPUT || isOptional));
    }

    /** Returns the schema of a value where it stands. */
    Keywords value(Codec<Object> codec, Declaration declared, boolean isNullable) {
        Shape shape = codec.shape();
        if (shape instanceof Shape.Holder holder) {
            return value(holder.content(), declared.held(), isNullable);
        } else if (shape instanceof Shape.OrFalse either) {
            Keywords no = Keywords.ofType("boolean").with("enum", List.of(false));
            return Keywords.anyOf(List.of(value(either.content(), declared, false), no));
        }
        Keywords schema = present(codec, declared);
        if (isReading() || host != null) {
            new Constraints(declared.annotations()).narrow(schema);
        }
        if (inPatch) {
            schema.remove("minProperties");
            schema.remove("maxProperties");
        }
        boolean mayLoop = !isReading()
                && host == null
                && (shape instanceof ObjectShape || shape instanceof UnionShape || shape instanceof Shape.Container);
        if (mayLoop && options.cycles() == Cycles.WRITE_EMPTY && schema.has("$ref")) {
            schema = Keywords.anyOf(List.of(schema, Keywords.ofType("object").with("maxProperties", 0)));
        }
        boolean nullStandsIn = mayLoop && options.cycles() == Cycles.WRITE_NULL;
        return isNullable || nullStandsIn ? schema.orNull(host == null ? "anyOf" : "oneOf") : schema;
    }

    /** Returns the schema of a value that is there: a reference for a class or a union, and for anything that holds itself. */
    private Keywords present(Codec<Object> codec, Declaration declared) {
        Shape shape = codec.shape();
        Type type = shape instanceof ObjectShape object
                ? object.members().type()
                : shape instanceof UnionShape union ? union.type() : ForwardingCodec.classOf(codec);
        if (Types.growsWithoutEnd(type)) {
            return new Keywords();
        } else if (shape instanceof ObjectShape
                || shape instanceof UnionShape
                || (shape instanceof Shape.Constants && host != null)) {
            String suffix = suffix(shape, type);
            boolean isPatch = inPatch && !(shape instanceof Shape.Constants);
            Type named = isPatch ? Types.canonical(Types.parameterized(MergePatch.class, type)) : type;
            String pointer = host == null || !suffix.isEmpty() ? null : host.reference(named);
            if (host == null) {
                return shared.reference(
                        named, suffix, () -> within(isPatch, () -> finished(body(codec), type.getTypeName())));
            } else if (pointer != null) {
                return new Keywords().with("$ref", pointer);
            }
        }
        // Every cycle runs through a class of the application's.
        if (!Types.isJdk(Types.raw(type))
                && !Types.raw(type).isArray()
                && !Containers.isOwnValue(Types.raw(type))
                && !inPlace.add(shape)) {
            return host != null
                    ? new Keywords()
                    : shared.reference(type, "", () -> finished(body(codec), type.getTypeName()));
        }
        try {
            return inPlace(codec, declared).explained(Descriptions.of(Types.raw(type)));
        } finally {
            inPlace.remove(shape);
        }
    }

    /** A member may make a class look otherwise than it does elsewhere: by ignoring names in it, or by taking out its key. */
    private String suffix(Shape shape, Type type) {
        Shape usual = type == Object.class ? shape : codec(type).shape();
        if (shape instanceof ObjectShape object && usual instanceof ObjectShape other) {
            List<String> missing = new ArrayList<>(ObjectSchemas.namesOf(other));
            missing.removeAll(ObjectSchemas.namesOf(object));
            return missing.stream()
                    .map(name -> name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                    .collect(Collectors.joining("And", missing.isEmpty() ? "" : "Without", ""));
        } else if (shape instanceof ObjectShape) {
            // The class is read through a builder or a delegate, or stands here without its tag.
            return usual instanceof UnionShape ? "Value" : "";
        }
        return shape instanceof Shape.Constants && !shape.equals(usual) ? "Respelt" : "";
    }

    /** Returns a type's own schema, for its definition. */
    Keywords body(Codec<Object> codec) {
        Shape shape = codec.shape();
        boolean isNew = inPlace.add(shape);
        try {
            Class<?> type = shape instanceof ObjectShape object
                    ? Types.raw(object.members().type())
                    : ForwardingCodec.classOf(codec);
            return inPlace(codec, Declaration.UNKNOWN).explained(Descriptions.of(type));
        } finally {
            if (isNew) {
                inPlace.remove(shape);
            }
        }
    }

    private Keywords inPlace(Codec<Object> codec, Declaration declared) {
        Shape shape = codec.shape();
        Class<?> type = ForwardingCodec.classOf(codec);
        if (shape instanceof Shape.Scalar scalar) {
            return scalars.of(scalar);
        } else if (shape instanceof Shape.Constants constants) {
            return scalars.of(constants).explained(Descriptions.ofConstants(type, constants.spellings()));
        } else if (shape instanceof ObjectShape object) {
            return new ObjectSchemas(this).of(object);
        } else if (shape instanceof UnionShape union) {
            return new UnionSchemas(this, union).schema();
        } else if (shape instanceof Shape.PatchOf patch) {
            if (purpose == SchemaFor.MODEL_OUTPUT) {
                throw Definitions.error(
                        type.getName(),
                        "a model's output has every member, and a patch leaves some out; ask for the class itself");
            }
            return within(true, () -> value(patch.content(), declared.content(), false));
        } else if (shape instanceof Shape.Sequence sequence) {
            Keywords array =
                    Keywords.ofType("array").with("items", within(false, () -> content(sequence, type, declared)));
            return host != null && Set.class.isAssignableFrom(type) ? array.with("uniqueItems", true) : array;
        } else if (shape instanceof Shape.Entries entries) {
            Keywords map = Keywords.ofType("object").with("additionalProperties", content(entries, type, declared));
            Keywords keys =
                    entries.keys() != null && isReading() && host == null ? scalars.ofKeys(entries.keys()) : null;
            return keys == null ? map : map.with("propertyNames", keys);
        } else if (shape instanceof Shape.StringOr either) {
            return Keywords.anyOf(
                    List.of(Keywords.ofType("string"), value(either.content(), declared.content(), false)));
        } else if (shape instanceof Shape.Container wrapper) {
            return wrapped(wrapper.content(), type, declared);
        } else if (shape instanceof Shape.Converted converted) {
            return ofConverter(converted.converter());
        } else if (shape instanceof Shape.Unreadable unreadable && isReading()) {
            if (purpose == SchemaFor.MODEL_OUTPUT) {
                throw new JsonDefinitionException(unreadable.message());
            }
            return host == null ? Keywords.ofType("null") : new Keywords();
        }
        foreignParts += shape == Shape.Open.ANY ? 0 : 1;
        return shape != Shape.Open.ANY
                ? new Keywords()
                : type == JsonObject.class
                        ? Keywords.ofType("object")
                        : type == JsonArray.class
                                ? Keywords.ofType("array")
                                : type == JsonValue.class
                                        ? new Keywords().with("type", List.of("string", "number", "boolean", "null"))
                                        : type == Number.class && isReading()
                                                ? Keywords.ofType("number")
                                                : new Keywords();
    }

    /** Returns the schema of the elements or values of a container. */
    Keywords content(Shape.Container container, Class<?> type, Declaration declared) {
        Codec<Object> codec = container.content();
        boolean takesNull = !(type.isArray() && type.getComponentType().isPrimitive())
                && !(container instanceof Shape.Entries entries && entries.keys() == null)
                && !(codec instanceof NonNullCodec)
                && (!isReading() || type.isArray() || TAKE_NULL.contains(type));
        Declaration inside = declared.content();
        return value(codec, inside, inPatch || (takesNull && showsNull(codec, inside, false)));
    }

    /** Returns the schema of a class that is written as another type, or read through one. */
    private Keywords wrapped(Codec<Object> content, Class<?> type, Declaration declared) {
        if (Map.Entry.class.isAssignableFrom(type) && content.shape() instanceof Shape.Entries) {
            return value(content, declared, false).with("minProperties", 1).with("maxProperties", 1);
        }
        if (Types.isJdk(type) || type.isEnum() || (isReading() && content.shape() instanceof ObjectShape)) {
            return value(content, Declaration.UNKNOWN, false);
        }
        List<MemberView> members = views.apply(type).members();
        if (members.size() != 1 || !(members.get(0) instanceof DecidedMember only) || !only.isWritten()) {
            return value(content, Declaration.UNKNOWN, !isReading() && host == null);
        }
        Declaration inside = Declaration.of(only.declaration());
        boolean writesNull = !isReading() && !Types.raw(only.type()).isPrimitive() && showsNull(content, inside, false);
        return described(value(content, inside, writesNull), inside);
    }

    private Keywords ofConverter(JsonConverter<?> converter) {
        String name = converter.getClass().getName();
        JsonObject given;
        try {
            given = converter.schema(isReading() ? SchemaFor.READING : SchemaFor.WRITING);
        } catch (RuntimeException e) {
            throw Definitions.failure(name, "its schema()", e);
        }
        Keywords schema = given == null ? new Keywords() : Keywords.of(given);
        if (hasReference(schema)) {
            throw Definitions.error(
                    name,
                    "its schema has a $ref, which would not resolve inside another schema; replace the $ref with the schema that it refers to");
        }
        schema.remove("$schema");
        return schema;
    }

    private static boolean hasReference(Keywords schema) {
        return schema.has("$ref") || schema.inner().stream().anyMatch(SchemaExport::hasReference);
    }
}
