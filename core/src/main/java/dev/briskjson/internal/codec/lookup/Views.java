package dev.briskjson.internal.codec.lookup;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.ForeignCodec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.contract.Holders;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import dev.briskjson.spi.TypeView.Form;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the views of one serializer's types. It builds no codec of that serializer unless it is asked for one. */
public final class Views implements DecidedMember.Values {
    private final JsonOptions options;
    private final List<JsonConverterFactory> registered;
    private final Contracts contracts;
    private final @Nullable Authority authority;

    /** Those of the serializer itself. */
    private final Codecs codecs;

    private final Codecs plain;
    private final Codecs probe;
    private final Set<Type> unclaimed = ConcurrentHashMap.newKeySet();
    private final Map<Type, TypeView> views = new ConcurrentHashMap<>();

    public Views(JsonOptions options, List<JsonConverterFactory> registered, Contracts contracts, Codecs codecs) {
        this.codecs = codecs;
        authority = BuiltIns.authorityAmong(registered);
        this.options = options;
        this.registered = registered;
        this.contracts = contracts;
        plain = new Codecs(options, registered, contracts, ObjectCodec::new);
        probe = endingWith(context -> {
            unclaimed.add(context.type());
            return placeholder();
        });
    }

    public TypeView of(Type type) {
        return views.computeIfAbsent(Types.canonical(type), DecidedType::new);
    }

    @Override
    public boolean isQuoted(Class<?> type, Style style) {
        Object zero = Stream.<Object>of(0, 0L, 0.0, 0f, (short) 0, (byte) 0, BigDecimal.ZERO, BigInteger.ZERO)
                .filter(Types.boxed(type)::isInstance)
                .findFirst()
                .orElse(null);
        return zero != null
                && Number.class.isAssignableFrom(Types.boxed(type))
                && written(zero, type, style).startsWith("\"");
    }

    @Override
    public List<String> spellings(Class<?> type, Style style) {
        return type.isEnum()
                ? Stream.of(type.getEnumConstants())
                        .map(constant -> written(constant, type, style))
                        .toList()
                : List.of();
    }

    @Override
    public boolean isOptional(Class<?> type) {
        return HolderCodecs.absent(type) != null;
    }

    private String written(Object value, Class<?> type, Style style) {
        JsonOutput out = new JsonOutput(options, null);
        try {
            plain.get(type, style).write(out, value);
            return out.toText();
        } finally {
            out.release();
        }
    }

    private Codecs endingWith(CodecFactory last) {
        List<JsonConverterFactory> factories = new ArrayList<>(registered);
        factories.add(last);
        return new Codecs(options, factories, contracts, ObjectCodec::new);
    }

    private static Codec<?> placeholder() {
        return new ForwardingCodec.StandIn(() -> {
            throw new IllegalStateException("a view converts nothing");
        });
    }

    private final class DecidedType implements TypeView {
        private final Type type;
        private final Class<?> raw;
        private final boolean builtIn;

        DecidedType(Type type) {
            this.type = type;
            raw = Types.raw(type);
            builtIn = raw.isArray() || Types.isJdk(raw) || Holders.isJsonNullable(raw) || isOwnValue();
        }

        private boolean isOwnValue() {
            return Set.of("dev.briskjson.value", "dev.briskjson.tree").contains(raw.getPackageName());
        }

        @Override
        public Form form() {
            if (hasConverter() || (isAsked() && binding() == null && isHandedOver())) {
                return Form.CONVERTED;
            } else if (builtIn) {
                return Form.BUILT_IN;
            } else if (raw.isEnum()) {
                return Form.ENUM;
            }
            boolean extendsJdkValue = Stream.of(
                            Collection.class, Map.class, Throwable.class, CharSequence.class, Number.class, Date.class)
                    .anyMatch(kind -> kind.isAssignableFrom(raw));
            return extendsJdkValue || (isAsked() ? binding() == null : contracts.hasValueMember(raw))
                    ? Form.VALUE
                    : Form.OBJECT;
        }

        private boolean isAsked() {
            return authority != null && !builtIn && !authority.leavesToUs(raw, contracts);
        }

        private @Nullable Binding binding() {
            return authority != null && isAsked() ? authority.binding(type) : null;
        }

        private boolean isHandedOver() {
            return ForeignCodec.of(codecs.get(type), false) != null;
        }

        @Override
        public Object codec() {
            return codecs.get(type);
        }

        /** A registered converter has the type if the chain never gets past it. */
        private boolean hasConverter() {
            Codec<Object> unused = probe.get(type);
            return !unclaimed.contains(type) || raw.getDeclaredAnnotation(JsonConvert.class) != null;
        }

        @Override
        public List<MemberView> members() {
            return List.copyOf(decidedMembers());
        }

        @Override
        public @Nullable MemberView member(Member fieldOrMethod) {
            return decidedMembers().stream()
                    .filter(member -> member.includes(fieldOrMethod))
                    .findFirst()
                    .orElse(null);
        }

        private List<DecidedMember> decidedMembers() {
            return builtIn ? List.of() : contracts.members(type, binding(), Views.this);
        }

        @Override
        public boolean isQuoted() {
            return Views.this.isQuoted(raw, Style.PLAIN);
        }

        @Override
        public List<String> spellings() {
            return Views.this.spellings(raw, Style.PLAIN);
        }

        @Override
        public @Nullable String discriminator() {
            Contract.Family family = builtIn ? null : contracts.family(raw, binding());
            return family == null ? null : family.property();
        }

        @Override
        public Map<Class<?>, Object> subtypes() {
            Contract.Family family = builtIn ? null : contracts.family(raw, binding());
            Map<Class<?>, Object> ids = new LinkedHashMap<>();
            if (family != null) {
                Stream.concat(Stream.ofNullable(family.own()), family.subtypes().stream())
                        .forEachOrdered(subtype -> ids.putIfAbsent(subtype.type(), subtype.id()));
            }
            return Collections.unmodifiableMap(ids);
        }

        @Override
        public boolean isCustomized() {
            return !builtIn && contracts.isCustomized(raw);
        }

        @Override
        public boolean reachesCustomized() {
            Set<Type> reached = new LinkedHashSet<>();
            List<JsonConverterFactory> watched = new ArrayList<>(registered);
            watched.add(0, (each, context) -> {
                reached.add(each);
                return null;
            });
            Codec<Object> unused = new Codecs(options, watched, contracts, ObjectCodec::new).get(type);
            return reached.stream()
                    .map(DecidedType::new)
                    .anyMatch(each -> each.isOwnValue() || each.hasConverter() || each.isCustomized());
        }
    }
}
