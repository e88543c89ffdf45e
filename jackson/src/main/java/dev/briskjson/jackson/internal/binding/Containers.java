package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.codec.containers.MapCodecs;
import dev.briskjson.internal.codec.containers.OddClasses;
import dev.briskjson.internal.codec.containers.SequenceCodec;
import dev.briskjson.internal.codec.containers.SequenceCodecs;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Holders;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps and Optionals. One that holds nothing but values for Jackson goes there in one piece. */
final class Containers {
    private static final String[] SERIALIZERS = {
        "IndexedListSerializer",
        "IndexedStringListSerializer",
        "CollectionSerializer",
        "StringCollectionSerializer",
        "EnumSetSerializer",
        "IterableSerializer",
        "IteratorSerializer",
        "ObjectArraySerializer",
        "StringArraySerializer",
        "MapSerializer",
        "MapEntrySerializer",
        "AtomicReferenceSerializer",
        "OptionalSerializer",
        "Jdk8OptionalSerializer"
    };
    private static final String[] DESERIALIZERS = {
        "CollectionDeserializer",
        "ArrayBlockingQueueDeserializer",
        "StringCollectionDeserializer",
        "EnumSetDeserializer",
        "ObjectArrayDeserializer",
        "StringArrayDeserializer",
        "MapDeserializer",
        "EnumMapDeserializer",
        "MapEntryDeserializer",
        "AtomicReferenceDeserializer",
        "OptionalDeserializer",
        "Jdk8OptionalDeserializer"
    };

    private static final String WRITING_STATE =
            "_handledType _property _elementType _rawElementType _referredType _entryType _keyType _valueType _keySerializer _elementSerializer _valueSerializer _valueTypeSerializer _dynamicSerializers _dynamicValueSerializers _staticTyping _valueTypeIsStatic _maybeEnumSet";
    private static final String READING_STATE =
            "_valueClass _valueType _containerType _fullType _enumType _enumClass _elementClass _untyped _emptyValue _valueInstantiator _hasDefaultCreator _keyDeserializer _standardStringKey _checkDupSquash _mergeValues _valueDeserializer _elementDeserializer _enumDeserializer _valueTypeDeserializer _elementTypeDeserializer _nullProvider";
    static final String INCLUSION = "_suppressableValue _suppressNulls";

    private final Inquiry inquiry;
    private final CodecContext context;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final Type content;

    Containers(Inquiry inquiry, CodecContext context) {
        this.inquiry = inquiry;
        this.context = context;
        type = context.type();
        raw = context.rawType();
        member = MemberContext.of(context);
        content = contentOf(type);
    }

    /** Answers for the JDK's classes and for arrays. */
    static boolean isContainer(Class<?> type) {
        return type.isArray()
                ? !type.getComponentType().isPrimitive()
                : type == Optional.class
                        || type == AtomicReference.class
                        || type == Iterable.class
                        || Stream.of(Collection.class, Map.class, Map.Entry.class, Iterator.class)
                                .anyMatch(kind -> kind.isAssignableFrom(type));
    }

    static boolean isContainer(Part serializer) {
        return serializer.is(SERIALIZERS);
    }

    /** Returns the type of the elements or values. */
    static Type contentOf(Type type) {
        Class<?> raw = Types.raw(type);
        for (Class<?> kind : List.of(
                Map.class, Map.Entry.class, Iterable.class, Iterator.class, Optional.class, AtomicReference.class)) {
            if (kind.isAssignableFrom(raw)) {
                return bound(Types.argument(type, kind, kind.getTypeParameters().length - 1));
            }
        }
        return raw.isArray() ? Types.component(type) : Object.class;
    }

    static Type bound(Type type) {
        return type instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : type;
    }

    Codec<Object> codec(Authority.OwnCodecs codecs) {
        Part serializer = inquiry.mapper().converterIfAny(type, member, false);
        Part deserializer = inquiry.mapper().converterIfAny(type, member, true);
        if (refusesNulls(deserializer) && (context.style().nonNullContents() & 1) == 0) {
            return context.restyled(
                    context.style().refusingNulls(context.style().nonNullContents() | 1));
        }
        Reason setting = inquiry.settings().reasonFor(raw, inquiry.options());
        Reason forWriting = setting != null ? setting : inquiry.failing(context, () -> checkWriting(serializer));
        Reason forReading = inquiry.failing(context, () -> checkReading(deserializer));

        Codec<Object> contents = context.inner(content);
        MapKeys keys = Map.class.isAssignableFrom(raw) ? new MapKeys(inquiry, context, serializer, deserializer) : null;
        Codec<Object> handedKeys = keys == null ? null : keys.handed(contents, codecs);
        Class<?> made = forReading == null && inquiry.isExact() ? madeInPlaceOfOurs(deserializer) : null;
        Codec<Object> own;
        if (keys != null && (handedKeys != null || made != null)) {
            Type key = Types.argument(type, Map.class, 0);
            own = MapCodecs.forMap(
                    context, handedKeys != null ? handedKeys : MapCodecs.keys(context, key, contents), contents, made);
        } else {
            own = made != null ? SequenceCodecs.forIterable(context, made) : codecs.builtIn(context);
        }
        if (own instanceof MapCodec map) {
            map.omit(
                    serializer != null && serializer.is("MapSerializer")
                            ? Inclusions.ofEntries(inquiry, serializer, member)
                            : null);
            map.watchFor(new OddClasses(this::odd));
            if (inquiry.isExact()) {
                map.repeatNames();
            }
        } else if (own instanceof SequenceCodec sequence && !raw.isArray()) {
            sequence.watchFor(new OddClasses(this::odd));
        }
        // An iterator is written as it comes, and neither a key's converter nor a coercion of ours must be lost.
        boolean coerces = context.coerces(
                own instanceof MapCodec ? Coercion.EMPTY_ARRAY_AS_OBJECT : Coercion.SINGLE_VALUE_AS_LIST);
        if (!Iterator.class.isAssignableFrom(raw) && (keys == null || !keys.areConverted(contents))) {
            forWriting = forWriting != null || serializer == null ? forWriting : HandedCodec.reasonOf(contents, false);
            forReading = forReading != null || deserializer == null || coerces
                    ? forReading
                    : HandedCodec.reasonOf(contents, true);
        }
        boolean otherForms = (raw.isArray() || Collection.class.isAssignableFrom(raw))
                ? inquiry.settings().readsArraysFromOtherValues()
                : inquiry.settings().readsEmptyAsNull();
        if (forWriting == null
                && forReading == null
                && otherForms
                && !coerces
                && deserializer != null
                && !isReference(deserializer)) {
            return inquiry.onlyFrom(context, own, first -> first == (own instanceof MapCodec ? '{' : '['));
        }
        return inquiry.mixed(context, own, forWriting, forReading);
    }

    /** Jackson refuses the token and we the value, which is the same unless the type has a value for the token. */
    private boolean refusesNulls(@Nullable Part deserializer) {
        Part nulls = deserializer != null && deserializer.has("_nullProvider")
                ? deserializer.optional("_nullProvider")
                : null;
        Class<?> held = Types.raw(content);
        return nulls != null
                && nulls.is("NullsFailProvider")
                && (raw.isArray() || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))
                && !Holders.holdsOne(held)
                && HolderCodecs.absent(held) == null
                && !JacksonAuthority.isOnlyOurs(held);
    }

    /** We make the linked kind where Jackson makes one of these, and the order of what is read shows that. */
    private static @Nullable Class<?> madeInPlaceOfOurs(@Nullable Part deserializer) {
        if (deserializer != null && deserializer.is("EnumSetDeserializer")) {
            return EnumSet.class;
        }
        Class<?> made = deserializer != null && deserializer.has("_containerType")
                ? deserializer.part("_containerType").asClass()
                : null;
        return made == HashSet.class || made == HashMap.class ? made : null;
    }

    /** Returns the codec for a class of collection or map that Jackson does not write as any other, or null. */
    private @Nullable Codec<Object> odd(Class<?> actual) {
        if (actual == raw || !raw.isAssignableFrom(actual)) {
            return null;
        }
        Part serializer = inquiry.mapper().converterIfAny(Types.narrow(type, actual), member, false);
        boolean usual = serializer == null || NotRecognised.in(() -> requirePlain(serializer)) == null;
        return usual ? null : context.subclasses().apply(actual);
    }

    private void checkWriting(@Nullable Part serializer) {
        NotRecognised.unless(inquiry.mapper().typing(type, false) == null, "it has type information");
        if (serializer == null) {
            NotRecognised.unless(!inquiry.isExact(), "Jackson cannot write it");
            return;
        }
        checkContents(inquiry, serializer, content, member);
        if (serializer.has("_valueTypeSerializer") && !isReference(serializer)) {
            inquiry.mapper().requireUsualTyping(serializer.optional("_valueTypeSerializer"), content, false);
        }
    }

    /** Requires a stock serializer that writes each element or value as its class is written anywhere. */
    static void checkContents(Inquiry inquiry, Part serializer, Type content, @Nullable MemberContext member) {
        requirePlain(serializer);
        if (serializer.has("_elementSerializer") || serializer.has("_valueSerializer")) {
            Part fixed = serializer.optional("_elementSerializer", "_valueSerializer");
            NotRecognised.unless(
                    fixed == null
                            || WrittenMembers.isClosed(content)
                            || inquiry.mapper().serializer(content, member).is("EnumSerializer"),
                    "Jackson has one serializer for all that it holds");
            inquiry.mapper().requireUsual(fixed, content, member, false);
        }
    }

    private static void requirePlain(Part serializer) {
        // A reference's inclusion only decides whether it counts as empty, and that is asked of Jackson.
        // A collection's has no effect without a setting that leaves all collections to Jackson.
        serializer.require(SERIALIZERS).requireOnly(WRITING_STATE, INCLUSION);
    }

    private static boolean isReference(Part converter) {
        return converter.has("_referredType") || converter.has("_fullType");
    }

    private void checkReading(@Nullable Part deserializer) {
        NotRecognised.unless(inquiry.mapper().typing(type, true) == null, "it has type information");
        if (deserializer == null || deserializer.is("AbstractDeserializer")) {
            NotRecognised.unless(!inquiry.isExact(), "Jackson cannot read it");
            return;
        }
        deserializer.require(DESERIALIZERS).requireOnly(READING_STATE);
        NotRecognised.unless(
                !inquiry.isExact()
                        || !(raw == Properties.class || deserializer.is("MapEntryDeserializer", "EnumMapDeserializer")),
                "Jackson has rules of its own for reading it");
        boolean takesUnknownConstants = inquiry.settings().isOn("read-unknown-enum-values-as-null")
                || inquiry.settings().isOn("read-unknown-enum-values-using-default-value");
        NotRecognised.unless(
                !takesUnknownConstants
                        || !Map.class.isAssignableFrom(raw)
                        || !Types.raw(bound(Types.argument(type, Map.class, 0))).isEnum(),
                "it keeps the entries of unknown keys");
        Part contents = deserializer.optional("_valueDeserializer", "_elementDeserializer", "_enumDeserializer");
        inquiry.mapper().requireUsual(contents, content, member, true);
        if (deserializer.has("_valueTypeDeserializer") || deserializer.has("_elementTypeDeserializer")) {
            inquiry.mapper()
                    .requireUsualTyping(
                            deserializer.optional("_valueTypeDeserializer", "_elementTypeDeserializer"), content, true);
        }
        Part nulls = deserializer.has("_nullProvider") ? deserializer.optional("_nullProvider") : null;
        NotRecognised.unless(
                nulls == null
                        || refusesNulls(deserializer)
                        || (contents == null ? nulls.is("StringDeserializer") : Likeness.alike(nulls, contents)),
                "it has a rule for the nulls that it holds");
        if (deserializer.has("_containerType") && deserializer.has("_valueInstantiator")) {
            checkMaking(deserializer);
        }
    }

    /** Requires that Jackson makes the class that a stock mapper makes, in the same way. */
    private void checkMaking(Part deserializer) {
        Part maker = deserializer.optional("_valueInstantiator");
        NotRecognised.unless(
                !inquiry.isExact()
                        || !Modifier.isAbstract(
                                deserializer.part("_containerType").asClass().getModifiers()),
                "Jackson cannot make it");
        if (Types.isJdk(raw)) {
            Part stock = inquiry.stock().converterIfAny(raw, null, true);
            NotRecognised.unless(
                    stock == null
                            || !stock.has("_containerType")
                            || stock.part("_containerType").asClass()
                                    == deserializer.part("_containerType").asClass(),
                    "Jackson makes another class for it");
        } else if (maker != null) {
            NotRecognised.unless(
                    deserializer.part("_containerType").asClass() == raw, "Jackson makes another class for it");
            maker.require("StdValueInstantiator")
                    .requireOnly("_valueTypeDesc _valueClass _defaultCreator _fromIntCreator");
            NotRecognised.unless(!inquiry.isExact() || !maker.isBlank("_defaultCreator"), "Jackson cannot make it");
        }
    }
}
