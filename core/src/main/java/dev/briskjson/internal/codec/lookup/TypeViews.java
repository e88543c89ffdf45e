package dev.briskjson.internal.codec.lookup;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.spi.TypeView.Form;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows how one serializer treats its types, from the drafts and codecs that the serializer itself runs. */
public final class TypeViews implements DecidedMember.Values {
    private static final List<Class<?>> JDK_VALUES =
            List.of(Collection.class, Map.class, Throwable.class, CharSequence.class, Number.class, Date.class);

    private final JsonOptions options;
    private final @Nullable Authority authority;
    private final ClassShapes shapes;
    private final Codecs codecs;
    private final Map<Type, DecidedType> views = new ConcurrentHashMap<>();

    TypeViews(JsonOptions options, @Nullable Authority authority, ClassShapes shapes, Codecs codecs) {
        this.options = options;
        this.authority = authority;
        this.shapes = shapes;
        this.codecs = codecs;
    }

    public TypeView of(Type type) {
        return decided(type);
    }

    DecidedType decided(Type type) {
        return views.computeIfAbsent(Types.canonical(type), key -> new DecidedType(key, authority));
    }

    /** Returns the view that a class would have without a mapper. It does not ask Jackson, so Jackson may ask it. */
    public TypeView withoutMapper(Class<?> type) {
        return new DecidedType(type, null);
    }

    /** Returns whether a converter of the application serves a canonical type. */
    public boolean isConverted(Type type) {
        return codecs.isConverted(type);
    }

    @Override
    public boolean isQuoted(Class<?> type, Style style) {
        if (!Types.isJdk(type) || !Number.class.isAssignableFrom(Types.boxed(type))) {
            return false;
        }
        Codec<Object> codec = codecs.writer(type, style);
        if (codec.shape() instanceof Shape.Scalar scalar) {
            return scalar.isQuotedNumber();
        }
        // A converter, or Jackson, does not say what it writes, so only a sample can tell.
        return Stream.<Object>of(0, 0L, 0.0, 0f, (short) 0, (byte) 0, BigDecimal.ZERO, BigInteger.ZERO)
                .filter(Types.boxed(type)::isInstance)
                .anyMatch(zero -> written(codec, zero).startsWith("\""));
    }

    @Override
    public List<String> spellings(Class<?> type, Style style) {
        if (!type.isEnum()) {
            return List.of();
        }
        Codec<Object> codec = codecs.writer(type, style);
        return codec.shape() instanceof Shape.Constants constants
                ? constants.spellings()
                : Stream.of(type.getEnumConstants())
                        .map(constant -> written(codec, constant))
                        .toList();
    }

    @Override
    public boolean isOptional(Class<?> type) {
        return HolderCodecs.absent(type) != null;
    }

    private String written(Codec<Object> codec, Object value) {
        JsonOutput out = new JsonOutput(options, null);
        try {
            codec.write(out, value);
            return out.toText();
        } finally {
            out.release();
        }
    }

    final class DecidedType implements TypeView {
        private final Type type;
        private final Class<?> raw;
        private final boolean builtIn;
        private final @Nullable Authority mapper;

        /** Made on first use; a race only makes it twice. */
        private volatile @Nullable List<DecidedMember> members;

        DecidedType(Type type, @Nullable Authority mapper) {
            this.type = type;
            this.mapper = mapper;
            raw = Types.raw(type);
            builtIn = raw.isArray() || Types.isJdk(raw) || Containers.isJsonNullable(raw) || Containers.isOwnValue(raw);
        }

        @Override
        public Form form() {
            if (codecs.isConverted(type)
                    || (isAsked()
                            && binding(false) == null
                            && ForwardingCodec.resolved(codec(false)).shape() instanceof Shape.ByJackson)) {
                return Form.CONVERTED;
            } else if (builtIn) {
                return Form.BUILT_IN;
            } else if (isUnion()) {
                return Form.UNION;
            }
            return formOfValue();
        }

        private boolean isUnion() {
            ClassShape.Family jacksons = binding(false) instanceof Binding.OfObject bound
                    ? bound.facts().family()
                    : null;
            return shapes.outerFamily(raw) != null
                    || (jacksons != null && jacksons.tagging().wraps());
        }

        /** Returns the form of what any tag stands around. */
        Form formOfValue() {
            if (raw.isEnum()) {
                return Form.ENUM;
            }
            boolean extendsJdkValue = JDK_VALUES.stream().anyMatch(kind -> kind.isAssignableFrom(raw));
            return extendsJdkValue || (isAsked() ? binding(false) == null : shapes.hasValueMember(raw))
                    ? Form.VALUE
                    : Form.OBJECT;
        }

        @Override
        public boolean isConverted() {
            return codecs.isConverted(type);
        }

        private boolean isAsked() {
            return mapper != null && !builtIn && !mapper.leavesToUs(raw, shapes);
        }

        private @Nullable Binding binding(boolean reading) {
            return mapper != null && isAsked() ? mapper.binding(type, reading) : null;
        }

        @Override
        public @Nullable Authority authority() {
            return mapper;
        }

        @Override
        public Codec<Object> codec(boolean reading) {
            return reading ? codecs.reader(type) : codecs.writer(type);
        }

        @Override
        public List<MemberView> members() {
            return Collections.unmodifiableList(decidedMembers());
        }

        @Override
        public @Nullable MemberView member(Member fieldOrMethod) {
            return decidedMembers().stream()
                    .filter(member -> member.includes(fieldOrMethod))
                    .findFirst()
                    .orElse(null);
        }

        private List<DecidedMember> decidedMembers() {
            List<DecidedMember> known = members;
            if (known == null) {
                known = builtIn ? List.of() : shapes.members(type, binding(false), binding(true), TypeViews.this);
                members = known;
            }
            return known;
        }

        @Override
        public boolean isQuoted() {
            return TypeViews.this.isQuoted(raw, Style.PLAIN);
        }

        @Override
        public List<String> spellings() {
            return TypeViews.this.spellings(raw, Style.PLAIN);
        }

        ClassShape.@Nullable Family family() {
            return builtIn ? null : shapes.family(raw, binding(false));
        }

        @Override
        public @Nullable String discriminator() {
            ClassShape.Family family = family();
            return family == null || !family.tagging().isInside() ? null : family.property();
        }

        @Override
        public Map<Class<?>, Object> subtypes() {
            ClassShape.Family family = family();
            Map<Class<?>, Object> ids = new LinkedHashMap<>();
            if (family != null) {
                Stream.concat(Stream.ofNullable(family.own()), family.subtypes().stream())
                        .forEachOrdered(subtype -> ids.putIfAbsent(subtype.type(), subtype.id()));
            }
            return Collections.unmodifiableMap(ids);
        }

        @Override
        public boolean isCustomized() {
            return !builtIn && shapes.isCustomized(raw);
        }

        @Override
        public boolean reachesCustomized() {
            return Reach.of(codec(true), false, true).shapes().entrySet().stream()
                    .anyMatch(reached -> {
                        Class<?> each = reached.getKey().declaredClass();
                        return reached.getValue() instanceof Shape.Converted
                                || reached.getValue() == Shape.Open.SUBSTITUTE
                                || Containers.isOwnValue(each)
                                || of(each).isCustomized();
                    });
        }

        @Override
        public List<JsonDefinitionException> prepare(boolean reading) {
            Reach reach = Reach.of(new ForwardingCodec.StandIn(() -> codec(reading)), reading, false);
            for (Codec<Object> codec : reach.shapes().keySet()) {
                if (codec instanceof ObjectCodec object) {
                    object.prepare();
                }
            }
            return reach.errors();
        }
    }
}
