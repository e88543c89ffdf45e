package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the family of named subtypes out of Jackson's type serializer and deserializer for a class. */
final class TypeIds {
    static final String READER_FIELDS =
            "_idResolver _baseType _property _defaultImpl _typePropertyName _typeIdVisible _deserializers _defaultImplDeserializer _inclusion _strictTypeIdHandling _msgForMissingId";

    private static final String[] BY_NAME = {"TypeNameIdResolver", "SimpleNameIdResolver"};

    private final BindingSetup setup;
    private final Type type;
    private final Class<?> raw;

    TypeIds(BindingSetup setup, Type type) {
        this.setup = setup;
        this.type = type;
        raw = Types.raw(type);
    }

    /** Returns null for a class without type information. */
    ClassShape.@Nullable Family family() {
        JacksonObject writer = setup.mapper().typing(type, false);
        JacksonObject reader = setup.mapper().typing(type, true);
        if (writer == null && reader == null) {
            return null;
        } else if (writer == null || reader == null) {
            throw new NotRecognised("it has type information in only one direction");
        }
        Tagging tagging = taggingOf(writer);
        NotRecognised.unless(
                setup.settings().isOn("fail-on-invalid-subtype"), "it is read even without a known type id");
        if (tagging.place() == Tagging.Place.DEDUCED) {
            return new Deduction(setup, raw, reader).family(fallback(reader));
        }
        reader.require(
                        tagging.isInside()
                                ? "AsPropertyTypeDeserializer"
                                : tagging.place() == Tagging.Place.AROUND
                                        ? "AsWrapperTypeDeserializer"
                                        : "AsArrayTypeDeserializer")
                .requireOnly(READER_FIELDS);
        NotRecognised.unless(
                !tagging.isInside() || !reader.isBlank("_strictTypeIdHandling"),
                "it is read even without a known type id");
        NotRecognised.unless(
                tagging.isInside() || reader.isBlank("_typeIdVisible"), "its type id is in a wrapper, and visible");
        Subtype own = Modifier.isAbstract(raw.getModifiers()) ? null : new Subtype(raw, idOf(writer, raw));
        JacksonObject known = own == null
                ? null
                : reader.part("getTypeIdResolver()")
                        .named("_idToType")
                        .get(own.id().toString());
        NotRecognised.unless(
                !setup.isJacksonPreset() || own == null || (known != null && known.asClass() == raw),
                "Jackson does not read it by the id that it writes");
        List<Subtype> subtypes = new ArrayList<>();
        List<Subtype> otherSubtypes = new ArrayList<>();
        reader.part("getTypeIdResolver()").require(BY_NAME).named("_idToType").forEach((id, each) -> {
            Class<?> subtype = each.asClass();
            boolean isOwn = subtype == raw
                    && (own == null || id.equalsIgnoreCase(own.id().toString()));
            if (!isOwn && raw.isAssignableFrom(subtype)) {
                requireAgreement(writer, subtype);
                subtypes.add(new Subtype(subtype, id));
            } else if (!isOwn) {
                otherSubtypes.add(new Subtype(subtype, id));
            }
        });
        // An id that we do not know may be one in another case, which only the second reading can tell.
        boolean anyCase = setup.settings().isOn("accept-case-insensitive-properties")
                || setup.settings().isOn("accept-case-insensitive-values");
        return new ClassShape.Family(
                tagging,
                own,
                subtypes,
                new ClassShape.JacksonTag(writer.is("AsPropertyTypeSerializer"), !reader.isBlank("_typeIdVisible")),
                anyCase && setup.isJacksonPreset() && !setup.isLenient() ? null : fallback(reader),
                otherSubtypes);
    }

    private static @Nullable Class<?> fallback(JacksonObject reader) {
        Class<?> fallback = (Class<?>) reader.value("getDefaultImpl()");
        return fallback != null && fallback.getSimpleName().equals("NoClass") ? Void.class : fallback;
    }

    /**
     * Requires that the classes of a family are ours as objects, since we could not otherwise find or write the type id.
     *
     * @param looksInto whether their codecs are looked up to see that
     */
    void requireOurSubtypes(ClassShape.Family family, CodecContext context, ClassShapes shapes, boolean looksInto) {
        boolean isDeduced = family.tagging().place() == Tagging.Place.DEDUCED;
        List<Subtype> subtypes = new ArrayList<>(family.subtypes());
        subtypes.addAll(isDeduced ? family.otherSubtypes() : List.of());
        for (Subtype subtype : subtypes) {
            Class<?> each = subtype.type();
            Type narrowed = raw.isAssignableFrom(each) ? Types.narrow(type, each) : Types.canonical(each);
            NotRecognised.unless(
                    family.tagging().isInside()
                            || !(shapes.hasOwnValue(each) || context.isConverted(narrowed, context.style())),
                    "its subtype " + each.getName() + " has a form of its own");
            NotRecognised.unless(
                    !looksInto
                            || !(context.codec(narrowed, context.style(), context.keyedBy()) instanceof JacksonCodec),
                    "its subtype " + each.getName() + " is left to Jackson");
        }
        if (isDeduced && looksInto) {
            new Deduction(setup, raw, Objects.requireNonNull(setup.mapper().typing(type, true))).requireSameNames();
        }
    }

    /** Jackson goes by the declared type and we by the value's class, so both have to say the same. */
    private void requireAgreement(JacksonObject writer, Class<?> subtype) {
        JacksonObject own = setup.mapper().typing(subtype, false);
        NotRecognised.unless(
                own != null
                        && own.target().getClass() == writer.target().getClass()
                        && taggingOf(own).equals(taggingOf(writer))
                        && idOf(own, subtype).equals(idOf(writer, subtype)),
                "its subtype " + subtype.getName() + " has type information of its own");
    }

    private static Tagging taggingOf(JacksonObject writer) {
        if (writer.is(Deduction.WRITER)) {
            return Tagging.of(Tagging.Place.DEDUCED);
        }
        writer.require(
                        "AsPropertyTypeSerializer",
                        "AsExistingPropertyTypeSerializer",
                        "AsWrapperTypeSerializer",
                        "AsArrayTypeSerializer")
                .requireOnly("_idResolver _property _typePropertyName")
                .part("getTypeIdResolver()")
                .require(BY_NAME);
        if (writer.is("AsWrapperTypeSerializer", "AsArrayTypeSerializer")) {
            return Tagging.of(writer.is("AsWrapperTypeSerializer") ? Tagging.Place.AROUND : Tagging.Place.PAIR);
        }
        // getPropertyName() is null where a member holds the id.
        return Tagging.inside((String) writer.part("_typePropertyName").target());
    }

    private String idOf(JacksonObject writer, Class<?> subtype) {
        String id = setup.dialect().typeId(writer.target(), subtype);
        NotRecognised.unless(id != null, subtype.getName() + " has no type id");
        return Objects.requireNonNull(id);
    }
}
