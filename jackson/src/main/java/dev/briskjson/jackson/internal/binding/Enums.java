package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.exact.Shapes;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.settings.Exactness;
import dev.briskjson.options.EnumFormat;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An enum. It has few values, so Jackson is simply made to write each and to read each name. */
final class Enums {
    private static final String UNKNOWN = "\u0001 no such constant";
    private static final Object REFUSED = new Object();

    private final Inquiry inquiry;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final Part serializer;
    private final Part deserializer;

    Enums(Inquiry inquiry, Type type, @Nullable MemberContext member) {
        this.inquiry = inquiry;
        this.type = type;
        this.member = member;
        raw = Types.raw(type);
        serializer = inquiry.mapper().serializer(type, member).require("EnumSerializer", "JsonValueSerializer");
        deserializer =
                inquiry.mapper().deserializer(type, member).require("EnumDeserializer", "FactoryBasedEnumDeserializer");
        NotRecognised.unless(inquiry.mapper().typing(type, false) == null, "it has type information");
    }

    Codec<Object> codec(CodecContext context, Authority.OwnCodecs codecs) {
        Codec<Object> own = own(context, codecs);
        if (!inquiry.isExact() || context.hasFormat() || codecs.contracts().isCustomized(raw)) {
            return own;
        } else if (!followsJacksonExactly()) {
            return inquiry.exactValues(context).withJacksonsIndexes(own);
        }
        // Jackson reads a name where numbers are written, and the reverse, by rules of its own.
        boolean named = Stream.of(raw.getEnumConstants())
                .allMatch(constant -> Probes.write(inquiry.host(), serializer, constant) instanceof String);
        Codec<Object> usual = named && deserializer.is("EnumDeserializer")
                ? own
                : inquiry.onlyInShape(context, own, named ? Shapes::isString : Shapes::isInteger);
        return inquiry.exactValues(context).leniently(usual, Exactness.Values.ENUMS);
    }

    private boolean followsJacksonExactly() {
        Exactness exactness = inquiry.exactness();
        return exactness != null && !exactness.hasOwnRules(Exactness.Values.ENUMS, inquiry.options());
    }

    private Codec<Object> own(CodecContext context, Authority.OwnCodecs codecs) {
        boolean byValue = serializer.is("JsonValueSerializer");
        boolean byFactory = deserializer.is("FactoryBasedEnumDeserializer");
        Making.FromValue factory = byFactory ? factory() : null;
        if (byValue && byFactory) {
            return new Wrappers(inquiry, context).own(serializer, factory, codecs);
        }
        Binding.OfEnum binding = binding();
        if (followsJacksonExactly() && !codecs.contracts().isCustomized(raw)) {
            // What we do not know may yet be an index to Jackson, or a name in another case.
            binding = new Binding.OfEnum(binding.constants(), binding.format(), null, false);
        }
        Codec<Object> table = codecs.executing(context, codecs.contracts().of(type, binding), null);
        if (factory != null) {
            return new MappedCodec(table, value -> value, context.inner(boxed(factory.type())), factory.make());
        }
        // A @JsonValue is asked each time, since it may depend on a locale or the like.
        return byValue && !isConstant()
                ? new MappedCodec(
                        new Wrappers(inquiry, context).own(serializer, null, codecs),
                        value -> value,
                        table,
                        value -> value)
                : table;
    }

    private boolean isConstant() {
        return serializer.part("_accessor").asMember() instanceof Field field && Modifier.isFinal(field.getModifiers());
    }

    private static Type boxed(Type type) {
        return type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }

    private Making.FromValue factory() {
        NotRecognised.unless(
                deserializer.isBlank("_creatorProps") && !deserializer.isBlank("_hasArgs"),
                "its creator takes an object, or nothing");
        Part declared = deserializer.optional("_inputType");
        Type input = declared == null ? String.class : declared.asType();
        inquiry.mapper().requireUsual(deserializer.optional("_deser"), input, member, true);
        Function<Object, @Nullable Object> make = Making.calling((Executable)
                Objects.requireNonNull(deserializer.part("_factory").asMember()));
        Object fallback = deserializer.has("_defaultValue")
                        && inquiry.settings().isOn("read-unknown-enum-values-using-default-value")
                ? deserializer.value("_defaultValue")
                : null;
        boolean lenient = fallback != null || inquiry.settings().isOn("read-unknown-enum-values-as-null");
        return new Making.FromValue(
                input,
                !lenient
                        ? make
                        : value -> {
                            try {
                                return make.apply(value);
                            } catch (IllegalArgumentException unknown) {
                                return fallback;
                            }
                        });
    }

    @SuppressWarnings("EnumOrdinal")
    Binding.OfEnum binding() {
        boolean byTable = deserializer.is("EnumDeserializer");
        Map<Object, List<String>> readAs = byTable ? namesRead() : Map.of();
        List<Binding.Constant> constants = new ArrayList<>();
        Set<Class<?>> forms = new HashSet<>();
        Set<Object> seen = new HashSet<>();
        for (Object each : raw.getEnumConstants()) {
            Enum<?> constant = (Enum<?>) each;
            Object written = write(constant);
            boolean isNumber = !(written instanceof String);
            forms.add(isNumber ? Long.class : String.class);
            Object back = byTable ? read(written) : seen.add(written) ? constant : null;
            NotRecognised.unless(
                    !byTable || (raw.isInstance(back) && written.equals(write(Objects.requireNonNull(back)))),
                    "Jackson does not read " + constant.name() + " as it writes it");
            String name = isNumber || isDerived(constant, written) ? null : (String) written;
            List<String> aliases = readAs.getOrDefault(constant, List.of()).stream()
                    .filter(alias -> !alias.equals(written.toString()) && !(name == null && isDerived(constant, alias)))
                    .toList();
            constants.add(new Binding.Constant(
                    name,
                    name == null && written instanceof String text ? text : null,
                    aliases,
                    isNumber ? ((Number) written).longValue() : constant.ordinal(),
                    !constant.equals(back)));
        }
        NotRecognised.unless(forms.size() <= 1, "its constants are written in several forms");
        boolean byOptions =
                serializer.is("EnumSerializer") && serializer.value("_serializeAsIndex", "_serializeAsNumber") == null;
        EnumFormat format = byOptions ? null : forms.contains(Long.class) ? EnumFormat.NUMBER : EnumFormat.NAME;
        Object unknown = byTable ? read(UNKNOWN) : REFUSED;
        return new Binding.OfEnum(constants, format, raw.isInstance(unknown) ? unknown : null, unknown == null);
    }

    private Object write(Object constant) {
        Object written = Probes.write(inquiry.host(), serializer, constant);
        NotRecognised.unless(
                written instanceof String || written instanceof Integer || written instanceof Long,
                "a constant is written as neither a string nor a whole number");
        return Objects.requireNonNull(written);
    }

    private @Nullable Object read(Object plain) {
        return Probes.read(inquiry.host(), deserializer, plain, REFUSED);
    }

    /** Returns whether nobody gave a constant this name, so that our naming applies instead. */
    private boolean isDerived(Enum<?> constant, Object text) {
        String usual = inquiry.settings().isOn("write-enums-using-to-string") ? constant.toString() : constant.name();
        try {
            return serializer.is("EnumSerializer")
                    && (text.equals(usual) || inquiry.settings().hasEnumNamingReplacedBy(inquiry.options()))
                    && !raw.getField(constant.name()).isAnnotationPresent(JsonProperty.class);
        } catch (NoSuchFieldException e) {
            throw new NotRecognised("its constants are hidden from reflection");
        }
    }

    /** Tries every name in the deserializer's tables, of which the mapper's settings choose one. */
    private Map<Object, List<String>> namesRead() {
        Set<String> names = new TreeSet<>();

        for (String field : List.of("_lookupByName", "_lookupByToString", "_lookupByEnumNaming")) {
            Part table = deserializer.has(field) ? deserializer.optional(field) : null;
            for (Part slot : table == null ? List.<Part>of() : table.parts("_hashArea")) {
                if (slot.target() instanceof String name) {
                    names.add(name);
                }
            }
        }
        Map<Object, List<String>> byConstant = new HashMap<>();
        for (String name : names) {
            Object constant = read(name);
            if (constant != null && raw.isInstance(constant)) {
                byConstant.computeIfAbsent(constant, first -> new ArrayList<>()).add(name);
            }
        }
        return byConstant;
    }
}
