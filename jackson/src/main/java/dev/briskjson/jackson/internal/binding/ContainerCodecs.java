package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.codec.containers.MapCodecs;
import dev.briskjson.internal.codec.containers.OddClasses;
import dev.briskjson.internal.codec.containers.SequenceCodec;
import dev.briskjson.internal.codec.containers.SequenceCodecs;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandedElements;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Arrays, collections, maps and Optionals. */
final class ContainerCodecs {
    static final String[] SERIALIZERS = {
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
    static final String[] DESERIALIZERS = {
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
            "_handledType _property _elementType _rawElementType _referredType _entryType _keyType _valueType _keySerializer _elementSerializer _valueSerializer _valueTypeSerializer _dynamicSerializers _dynamicValueSerializers _staticTyping _valueTypeIsStatic _maybeEnumSet _suppressableValue _suppressNulls";
    private static final String READING_STATE =
            "_valueClass _valueType _containerType _fullType _enumType _enumClass _elementClass _untyped _emptyValue _valueInstantiator _hasDefaultCreator _keyDeserializer _standardStringKey _checkDupSquash _mergeValues _valueDeserializer _elementDeserializer _enumDeserializer _valueTypeDeserializer _elementTypeDeserializer _nullProvider";
    static final String INCLUSION = "_suppressableValue _suppressNulls";

    private final BindingSetup setup;
    private final CodecContext context;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final Type content;

    ContainerCodecs(BindingSetup setup, CodecContext context) {
        this.setup = setup;
        this.context = context;
        type = context.type();
        raw = context.rawType();
        member = MemberContext.of(context);
        content = Containers.contentOf(type);
    }

    Codec<Object> codec(Authority.OwnCodecs codecs) {
        boolean reading = context.isReading();
        JacksonObject converter = LazyCollections.inside(setup.mapper().converterIfAny(type, member, reading));
        if (reading && refusesNulls(converter) && (context.style().nonNullContents() & 1) == 0) {
            return context.restyled(
                    context.style().refusingNulls(context.style().nonNullContents() | 1));
        }
        Codec<Object> named = reading ? null : namedForElements(converter);
        if (named != null) {
            return new ContainerCodecs(setup, context.withContents(named)).around(converter, codecs, true);
        }
        return around(converter, codecs, false);
    }

    /** Returns the codec for the elements or values, if their member names a serializer for them and that is all it asks. */
    private @Nullable Codec<Object> namedForElements(@Nullable JacksonObject serializer) {
        JacksonObject fixed = serializer == null
                        || setup.isJacksonPreset()
                        || member == null
                        || !serializer.is("IndexedListSerializer", "CollectionSerializer")
                ? null
                : serializer.optional("_elementSerializer");
        if (serializer == null
                || fixed == null
                || !serializer.isBlank("_valueTypeSerializer")
                || NotRecognised.in(() -> checkContents(setup, serializer, content, member)) == null) {
            return null;
        }
        return new HandedElements(
                setup.target(),
                type,
                mapper -> Objects.requireNonNull(LazyCollections.inside(mapper.serializer(type, member)))
                        .part("_elementSerializer"),
                setup.reason(Types.raw(content), member, fixed.notRecognised()));
    }

    private Codec<Object> around(
            @Nullable JacksonObject converter, Authority.OwnCodecs codecs, boolean hasNamedElements) {
        boolean reading = context.isReading();
        Reason reason = setup.settings().reasonFor(raw, setup.options(), reading);
        reason = reason != null
                ? reason
                : setup.failing(
                        context,
                        reading ? () -> checkReading(converter) : () -> checkWriting(converter, hasNamedElements));
        Codec<Object> contents = context.inner(content);
        MapKeys keys = Map.class.isAssignableFrom(raw) ? new MapKeys(setup, context, codecs, converter) : null;
        Codec<Object> own = own(
                codecs,
                contents,
                keys == null ? null : keys.handed(contents),
                reading && reason == null && setup.isJacksonPreset() ? madeInPlaceOfOurs(converter) : null);
        if (own instanceof MapCodec map) {
            map.omit(
                    converter != null && converter.is("MapSerializer")
                            ? Inclusions.ofEntries(setup, converter, member)
                            : null);
            map.watchFor(new OddClasses(this::odd));
            if (setup.isJacksonPreset()) {
                map.repeatNames();
            }
        } else if (own instanceof SequenceCodec sequence && !raw.isArray()) {
            sequence.watchFor(new OddClasses(this::odd));
        }
        // Neither a key's converter nor a coercion of ours must be lost.
        boolean coerces = reading
                && context.coerces(
                        own instanceof MapCodec ? Coercion.EMPTY_ARRAY_AS_OBJECT : Coercion.SINGLE_VALUE_AS_LIST);
        if (reason == null
                && converter != null
                && !coerces
                && goesWithItsContents(contents)
                && (keys == null || !keys.areConverted(contents))) {
            reason = HandedCodec.reasonOf(contents);
        }
        boolean otherForms = (raw.isArray() || Collection.class.isAssignableFrom(raw))
                ? setup.settings().readsArraysFromOtherValues()
                : setup.settings().readsEmptyAsNull();
        if (reason == null && otherForms && !coerces && converter != null && !Containers.holdsOne(raw)) {
            return setup.onlyFrom(context, own, first -> first == (own instanceof MapCodec ? '{' : '['));
        }
        return setup.orHanded(context, own, reason);
    }

    /**
     * Returns whether Jackson gets the whole container if its contents are Jackson's. It does not if they only have a serializer. A
     * holder has rules of its own for null, and an object id may stand for an element that comes later. An iterator is written as it comes.
     */
    private boolean goesWithItsContents(Codec<Object> contents) {
        if (Iterator.class.isAssignableFrom(raw) || !(contents instanceof JacksonCodec)) {
            return false;
        } else if (setup.isJacksonPreset()
                || Containers.holdsOne(raw)
                || Map.Entry.class.isAssignableFrom(raw)
                || Containers.isContainer(Types.raw(content))) {
            return true;
        }
        boolean reading = context.isReading();
        JacksonObject elements = setup.mapper().converterIfAny(content, member, reading);
        return elements == null
                || elements.is(ReadMembers.BEANS)
                || elements.is(WrittenMembers.BEANS)
                || setup.mapper().hasTyping(content, reading)
                || (reading && setup.dialect().usesObjectIds(elements.target()));
    }

    /** {@code made} is the class to make in the place of our own choice, or null. */
    private Codec<Object> own(
            Authority.OwnCodecs codecs,
            Codec<Object> contents,
            @Nullable Codec<Object> handedKeys,
            @Nullable Class<?> made) {
        if (handedKeys == null && made == null) {
            return codecs.builtIn(context);
        } else if (!Map.class.isAssignableFrom(raw)) {
            return SequenceCodecs.forIterable(context, made);
        }
        Codec<Object> keys =
                handedKeys != null ? handedKeys : MapCodecs.keys(context, Types.argument(type, Map.class, 0), contents);
        return MapCodecs.forMap(context, keys, contents, made);
    }

    /** Jackson refuses the token and we the value, which is the same unless the type has a value for the token. */
    private boolean refusesNulls(@Nullable JacksonObject deserializer) {
        JacksonObject nulls =
                deserializer != null && deserializer.is(DESERIALIZERS) ? deserializer.ifAny("_nullProvider") : null;
        Class<?> held = Types.raw(content);
        return nulls != null
                && nulls.is("NullsFailProvider")
                && (raw.isArray() || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))
                && !Containers.holdsOne(held)
                && HolderCodecs.absent(held) == null
                && !JacksonAuthority.isOnlyOurs(held);
    }

    /** Returns the codec for a class of collection or map that Jackson does not write as any other, or null. */
    private @Nullable Codec<Object> odd(Class<?> actual) {
        if (actual == raw || !raw.isAssignableFrom(actual)) {
            return null;
        }
        JacksonObject serializer = setup.mapper().converterIfAny(Types.narrow(type, actual), member, false);
        JacksonObject plain = LazyCollections.isPersistent(actual) ? serializer : LazyCollections.inside(serializer);
        boolean usual = plain == null || NotRecognised.in(() -> requirePlain(plain)) == null;
        return usual ? null : context.subclasses().apply(actual);
    }

    private void checkWriting(@Nullable JacksonObject serializer, boolean hasNamedElements) {
        NotRecognised.unless(setup.mapper().typing(type, false) == null, "it has type information");
        if (serializer == null) {
            NotRecognised.unless(!setup.isJacksonPreset(), "Jackson cannot write it");
            return;
        } else if (hasNamedElements) {
            requirePlain(serializer);
            return;
        }
        checkContents(setup, serializer, content, member);
        if (!Containers.holdsOne(raw)) {
            setup.mapper().requireUsualTyping(serializer.ifAny("_valueTypeSerializer"), content, false);
        }
    }

    /** Requires a stock serializer that writes each element or value as its class is written anywhere. */
    static void checkContents(
            BindingSetup setup, JacksonObject serializer, Type content, @Nullable MemberContext member) {
        requirePlain(serializer);
        JacksonObject fixed = serializer.ifAny("_elementSerializer", "_valueSerializer");
        if (fixed != null) {
            NotRecognised.unless(
                    WrittenMembers.isClosed(content)
                            || setup.mapper().serializer(content, member).is("EnumSerializer"),
                    "Jackson writes all its contents with one serializer, whatever their class");
            setup.mapper().requireUsual(fixed, content, member, false);
        }
    }

    private static void requirePlain(JacksonObject serializer) {
        // A reference's inclusion only decides whether it counts as empty, and that is asked of Jackson.
        // A collection's has no effect without a setting that leaves all collections to Jackson.
        serializer.require(SERIALIZERS).requireOnly(WRITING_STATE);
    }

    /** Returns whether a serializer takes a value for empty just if it has no elements or entries. */
    static boolean isEmptyBySize(JacksonObject serializer) {
        try {
            JacksonObject omitsNulls = serializer.ifAny("_suppressNulls");
            return serializer.is(
                            "IndexedListSerializer",
                            "IndexedStringListSerializer",
                            "CollectionSerializer",
                            "StringCollectionSerializer",
                            "MapSerializer")
                    && serializer.requireOnly(WRITING_STATE).ifAny("_suppressableValue") == null
                    && (omitsNulls == null || Boolean.FALSE.equals(omitsNulls.target()));
        } catch (NotRecognised | Uninspectable e) {
            return false;
        }
    }

    /** Returns the deserializer for the elements or values, or null where Jackson reads strings by itself. */
    static @Nullable JacksonObject contentsOf(JacksonObject deserializer) {
        return deserializer.optional("_valueDeserializer", "_elementDeserializer", "_enumDeserializer");
    }

    /** Returns the class that a deserializer makes for a collection or map, or null. */
    private static @Nullable Class<?> madeBy(@Nullable JacksonObject deserializer) {
        boolean chooses = deserializer != null
                && deserializer.is(
                        "CollectionDeserializer",
                        "ArrayBlockingQueueDeserializer",
                        "StringCollectionDeserializer",
                        "MapDeserializer",
                        "EnumMapDeserializer");
        return deserializer != null && chooses
                ? deserializer.part("getValueType()").asClass()
                : null;
    }

    /** We make the linked kind where Jackson makes one of these, and the order of what is read shows that. */
    private static @Nullable Class<?> madeInPlaceOfOurs(@Nullable JacksonObject deserializer) {
        Class<?> made = madeBy(deserializer);
        return deserializer != null && deserializer.is("EnumSetDeserializer")
                ? EnumSet.class
                : made == HashSet.class || made == HashMap.class ? made : null;
    }

    private void checkReading(@Nullable JacksonObject deserializer) {
        NotRecognised.unless(setup.mapper().typing(type, true) == null, "it has type information");
        if (deserializer == null || deserializer.is("AbstractDeserializer")) {
            NotRecognised.unless(!setup.isJacksonPreset(), "Jackson cannot read it");
            return;
        }
        deserializer.require(DESERIALIZERS).requireOnly(READING_STATE);
        NotRecognised.unless(
                !setup.isJacksonPreset()
                        || !(raw == Properties.class || deserializer.is("MapEntryDeserializer", "EnumMapDeserializer")),
                "Jackson has rules of its own for reading it");
        boolean takesUnknownConstants = setup.settings().isOn("read-unknown-enum-values-as-null")
                || setup.settings().isOn("read-unknown-enum-values-using-default-value");
        NotRecognised.unless(
                !takesUnknownConstants
                        || !Map.class.isAssignableFrom(raw)
                        || !Types.raw(Types.argument(type, Map.class, 0)).isEnum(),
                "it keeps the entries of unknown keys");
        NotRecognised.unless(
                !takesUnknownConstants || !deserializer.is("EnumSetDeserializer"), "it drops unknown constants");
        JacksonObject contents = contentsOf(deserializer);
        setup.mapper().requireUsual(contents, content, member, true);
        setup.mapper()
                .requireUsualTyping(
                        deserializer.ifAny("_valueTypeDeserializer", "_elementTypeDeserializer"), content, true);
        JacksonObject nulls = deserializer.ifAny("_nullProvider");
        NotRecognised.unless(
                nulls == null
                        || refusesNulls(deserializer)
                        || (contents == null ? nulls.is("StringDeserializer") : Likeness.alike(nulls, contents)),
                "Jackson has a rule for null among its contents");
        Class<?> made = madeBy(deserializer);
        if (made != null) {
            checkMaking(deserializer, made);
        }
    }

    /** Requires that Jackson makes the class that a stock mapper makes, in the same way. */
    private void checkMaking(JacksonObject deserializer, Class<?> made) {
        JacksonObject maker = deserializer.optional("getValueInstantiator()");
        NotRecognised.unless(
                !setup.isJacksonPreset() || !Modifier.isAbstract(made.getModifiers()),
                "Jackson cannot create an instance of it");
        if (Types.isJdk(raw)) {
            Class<?> usual = madeBy(setup.stock().converterIfAny(raw, null, true));
            NotRecognised.unless(
                    usual == null || usual == made, "Jackson reads it into a different class than Brisk JSON would");
        } else if (maker != null) {
            NotRecognised.unless(made == raw, "Jackson reads it into a different class than Brisk JSON would");
            maker.require("StdValueInstantiator")
                    .requireOnly("_valueTypeDesc _valueClass _defaultCreator _fromIntCreator");
            NotRecognised.unless(
                    !setup.isJacksonPreset() || !maker.isBlank("getDefaultCreator()"),
                    "Jackson cannot create an instance of it");
        }
    }
}
