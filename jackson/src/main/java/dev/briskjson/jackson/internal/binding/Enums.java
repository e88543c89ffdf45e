package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.preset.Spellings;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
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

    private final BindingSetup setup;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final JacksonObject serializer;
    private final Map<Object, Object> writtenAs = new HashMap<>();
    private final Map<Object, @Nullable Object> readAs = new HashMap<>();

    Enums(BindingSetup setup, Type type, @Nullable MemberContext member) {
        this.setup = setup;
        this.type = type;
        this.member = member;
        raw = Types.raw(type);
        serializer = setup.mapper().serializer(type, member).require("EnumSerializer", "JsonValueSerializer");

        NotRecognised.unless(setup.mapper().typing(type, false) == null, "it has type information");
    }

    private JacksonObject deserializer() {
        return setup.mapper().deserializer(type, member).require("EnumDeserializer", "FactoryBasedEnumDeserializer");
    }

    Codec<Object> codec(CodecContext context, Authority.OwnCodecs codecs) {
        if (!context.isReading()) {
            return writing(context, codecs);
        }
        Codec<Object> own = reading(context, codecs);
        if (!setup.isJacksonPreset()
                && setup.settings().isOn("read-unknown-enum-values-using-default-value")
                && raw.isInstance(read(""))) {
            return setup.onlyInShape(context, own, in -> in.peek() != '"' || in.byteAt(in.pos + 1) != '"');
        } else if (!setup.isJacksonPreset()
                || context.hasFormat()
                || codecs.shapes().isCustomized(raw)) {
            return own;
        } else if (!followsJacksonExactly()) {
            return setup.presetValues(context).withJacksonsIndexes(own);
        }
        // Jackson reads a name where numbers are written, and the reverse, by rules of its own.
        boolean named = Stream.of(raw.getEnumConstants()).allMatch(constant -> probe(constant) instanceof String);
        Codec<Object> usual = named && deserializer().is("EnumDeserializer")
                ? own
                : setup.onlyInShape(context, own, named ? Spellings::isString : Spellings::isInteger);
        return setup.presetValues(context).leniently(usual, JacksonPreset.Values.ENUMS);
    }

    private boolean followsJacksonExactly() {
        JacksonPreset jacksonPreset = setup.jacksonPreset();
        return jacksonPreset != null && !jacksonPreset.hasOwnRules(JacksonPreset.Values.ENUMS, setup.options());
    }

    private Codec<Object> writing(CodecContext context, Authority.OwnCodecs codecs) {
        if (setup.hasOwnForms(codecs) && setup.mayHaveOwnReader(type)) {
            JacksonObject unused = deserializer();
        }
        // A @JsonValue is asked each time, since it may depend on a locale or the like.
        boolean byValue = serializer.is("JsonValueSerializer")
                && (!isConstant()
                        || Stream.of(raw.getDeclaredMethods())
                                .anyMatch(method -> method.isAnnotationPresent(JsonCreator.class)));
        return byValue ? new Wrappers(setup, context).writing(serializer, codecs) : table(context, codecs);
    }

    private Codec<Object> reading(CodecContext context, Authority.OwnCodecs codecs) {
        JacksonObject deserializer = deserializer();
        return deserializer.is("EnumDeserializer")
                ? table(context, codecs)
                : new Wrappers(setup, context).reading(factory(deserializer), codecs);
    }

    private Codec<Object> table(CodecContext context, Authority.OwnCodecs codecs) {
        Binding.OfEnum binding = binding(context.isReading());
        if (followsJacksonExactly() && !codecs.shapes().isCustomized(raw)) {
            // What we do not know may yet be an index to Jackson, or a name in another case.
            binding = new Binding.OfEnum(binding.constants(), binding.format(), null, false);
        }
        return codecs.executing(context, codecs.shapes().of(type, binding, context.isReading()), null);
    }

    private boolean isConstant() {
        return serializer.part("_accessor").asMember() instanceof Field field && Modifier.isFinal(field.getModifiers());
    }

    private ResolvedCreators.FromValue factory(JacksonObject deserializer) {
        NotRecognised.unless(
                deserializer.isBlank("_creatorProps") && !deserializer.isBlank("_hasArgs"),
                "its creator takes an object, or nothing");
        JacksonObject declared = deserializer.optional("_inputType");
        Type input = declared == null ? String.class : declared.asType();
        setup.mapper().requireUsual(deserializer.optional("_deser"), input, member, true);
        Function<Object, @Nullable Object> make = ResolvedCreators.calling((Executable)
                Objects.requireNonNull(deserializer.part("_factory").asMember()));
        Object fallback = setup.settings().isOn("read-unknown-enum-values-using-default-value")
                ? deserializer.value("_defaultValue")
                : null;
        boolean lenient = fallback != null || setup.settings().isOn("read-unknown-enum-values-as-null");
        return new ResolvedCreators.FromValue(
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
    Binding.OfEnum binding(boolean reading) {
        boolean byTable = reading && deserializer().is("EnumDeserializer");
        Map<Object, List<String>> names = byTable ? namesRead() : Map.of();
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
            List<String> aliases = names.getOrDefault(constant, List.of()).stream()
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
        Object written = probe(constant);
        NotRecognised.unless(
                written instanceof String || written instanceof Integer || written instanceof Long,
                "a constant is written as neither a string nor a whole number");
        return Objects.requireNonNull(written);
    }

    private Object probe(Object constant) {
        return writtenAs.computeIfAbsent(
                constant, each -> Objects.requireNonNullElse(Probes.write(setup.target(), serializer, each), REFUSED));
    }

    private @Nullable Object read(Object plain) {
        if (!readAs.containsKey(plain)) {
            readAs.put(plain, Probes.read(setup.target(), deserializer(), plain, REFUSED));
        }
        return readAs.get(plain);
    }

    /** Returns whether nobody gave a constant this name, so that our naming applies instead. */
    private boolean isDerived(Enum<?> constant, Object text) {
        String usual = setup.settings().isOn("write-enums-using-to-string") ? constant.toString() : constant.name();
        try {
            return serializer.is("EnumSerializer")
                    && (text.equals(usual) || setup.settings().hasEnumNamingReplacedBy(setup.options()))
                    && !raw.getField(constant.name()).isAnnotationPresent(JsonProperty.class);
        } catch (NoSuchFieldException e) {
            throw new NotRecognised("its constants are hidden from reflection");
        }
    }

    /** Tries every name in the deserializer's tables, of which the mapper's settings choose one. */
    private Map<Object, List<String>> namesRead() {
        Set<String> names = new TreeSet<>();

        for (String field : List.of("_lookupByName", "_lookupByToString", "_lookupByEnumNaming")) {
            JacksonObject table = deserializer().optional(field);
            for (JacksonObject slot : table == null ? List.<JacksonObject>of() : table.parts("_hashArea")) {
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
