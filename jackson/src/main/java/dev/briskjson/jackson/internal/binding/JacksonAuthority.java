package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.contract.Holders;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Typing;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a mapper about each type, and keeps on our code what is recognised in the answer. */
public final class JacksonAuthority implements Authority {
    private final Inquiry inquiry;
    private final Map<Type, Optional<Binding>> bindings = new ConcurrentHashMap<>();

    public JacksonAuthority(Inquiry inquiry) {
        this.inquiry = inquiry;
    }

    @Override
    public boolean leavesToUs(Class<?> type, Contracts contracts) {
        if (Types.isJdk(type) || type.isArray()) {
            // Jackson cannot write a stream as it comes, nor read one.
            return type == Void.class || BaseStream.class.isAssignableFrom(type);
        }
        return (isOnlyOurs(type) && !(inquiry.isExact() && isImitated(type)))
                || (!type.isEnum() && Enum.class.isAssignableFrom(type))
                || contracts.hasOwnValue(type)
                || isBeyondJackson(type, contracts);
    }

    /** Without its module, Jackson has no true view of a value class, nor a say about a Kotlin class that was written for us. */
    private boolean isBeyondJackson(Class<?> type, Contracts contracts) {
        return Kotlin.compiled(type)
                && (contracts.isCustomized(type) || (!inquiry.isExact() && ValueClass.of(type) != null))
                && !KotlinModule.isIn(inquiry.mapper(), type)
                && inquiry.view() == null
                && !inquiry.mapper().isMixedInto(type)
                && contracts.undescribed(type) == null
                && contracts.obstacle(type) == null
                && isStock(type);
    }

    /** A serializer that the application has registered is there to be used. */
    private boolean isStock(Class<?> type) {
        return Stream.of(false, true)
                .map(reading -> inquiry.mapper().converterIfAny(type, null, reading))
                .allMatch(part -> part == null
                        || part.is(
                                "BeanSerializer",
                                "UnrolledBeanSerializer",
                                "UnknownSerializer",
                                "BeanDeserializer",
                                "AbstractDeserializer"));
    }

    /** Jackson knows nothing of our value types. */
    static boolean isOnlyOurs(Class<?> type) {
        return type.getPackageName().matches("dev\\.briskjson\\.(value|tree)") || isImitated(type);
    }

    /** For these two we do what their libraries tell Jackson to. */
    private static boolean isImitated(Class<?> type) {
        return Holders.isJsonNullable(type) || type.getName().equals("org.springframework.http.ProblemDetail");
    }

    @Override
    public @Nullable Object contextOfRoot(Type type) {
        return inquiry.isExact() && type == Object.class ? Typing.BY_CLASS : null;
    }

    @Override
    public @Nullable Object contextOfValue(Class<?> actual, Type declared, @Nullable Object context) {
        MemberContext member = Typing.memberIn(context);
        boolean lost =
                inquiry.isExact() && !Typing.BY_CLASS.equals(context) && hasTyping(actual) && !hasTyping(declared);
        return lost ? new Typing.Lost(actual, member) : member;
    }

    private boolean hasTyping(Type type) {
        try {
            return inquiry.mapper().typing(type, false) != null;
        } catch (Resolver.Unresolved e) {
            // It comes again when the type is asked about.
            return false;
        }
    }

    @Override
    public boolean tellsProxiesApart() {
        return inquiry.isExact();
    }

    @Override
    public Codec<Object> codec(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        try {
            return context.attempt(() -> recognised(context, own));
        } catch (RuntimeException | LinkageError e) {
            boolean ownFault = e instanceof JsonDefinitionException error
                    && (Definitions.isAboutAMembersType(error) || isShaped(context, own));
            if (ownFault) {
                throw e;
            } else if (e instanceof Resolver.Unresolved
                    && isShaped(context, own)
                    && inquiry.view() == null
                    && !inquiry.mapper().isMixedInto(type)) {
                return own.builtIn(context);
            }
            if (e instanceof JsonDefinitionException && Containers.isContainer(type)) {
                // A fault of ours in what it holds comes out again here, and is not Jackson's to pass over.
                Codec<Object> unused = context.attempt(() -> context.inner(Containers.contentOf(context.type())));
            }
            Reason reason = inquiry.reason(type, MemberContext.of(context), e);
            return new HandedCodec(inquiry.host(), context, null, reason, reason);
        }
    }

    /** Returns whether the application has told us, and not Jackson, something about the type. */
    private boolean isShaped(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        if (context.keyedBy() != null || context.hasFormat()) {
            return true;
        }
        return (Types.isJdk(type) || type.isArray() || isOnlyOurs(type))
                ? leavesToUs(type, own.contracts())
                : own.contracts().isCustomized(type);
    }

    private Codec<Object> recognised(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        if (inquiry.isExact() && BaseStream.class.isAssignableFrom(type)) {
            return exactStream(context, own);
        }
        NotRecognised.unless(
                !inquiry.isExact() || !(isImitated(type) || Proxy.isProxyClass(type)),
                "only Jackson is known to treat it exactly as Jackson does");
        if (leavesToUs(type, own.contracts()) || (context.keyedBy() != null && Containers.isContainer(type))) {
            return own.builtIn(context);
        }
        boolean builtIn = Types.isJdk(type) || type.isArray();
        if (builtIn && !Containers.isContainer(type)) {
            return new JdkValues(inquiry, context).codec(own);
        } else if (builtIn) {
            return new Containers(inquiry, context).codec(own);
        }
        Reason setting = inquiry.settings().reasonFor(type, inquiry.options());
        if (setting != null) {
            return new HandedCodec(inquiry.host(), context, null, setting, setting);
        }
        MemberContext member = MemberContext.of(context);
        Part serializer = inquiry.mapper().serializer(context.type(), member);
        Codec<Object> value = KotlinValues.codec(inquiry, context, serializer, own);
        if (value != null) {
            return value;
        } else if (type.isEnum()) {
            return new Enums(inquiry, context.type(), member).codec(context, own);
        } else if (serializer.is("JsonValueSerializer")) {
            return new Wrappers(inquiry, context).codec(serializer, own);
        } else if (Containers.isContainer(serializer)) {
            return new Containers(inquiry, context).codec(own);
        } else if (Throwable.class.isAssignableFrom(type)) {
            return new JdkValues(inquiry, context).throwable(serializer, own);
        }
        return new Beans(inquiry, context.type(), member).codec(context, own);
    }

    /** Jackson writes each element as it would a whole document, and cannot read a stream. */
    private Codec<Object> exactStream(CodecContext context, OwnCodecs own) {
        if (!Typing.BY_CLASS.equals(context.style().context())) {
            return context.restyled(context.style().in(Typing.BY_CLASS));
        }
        return inquiry.mixed(
                context,
                own.builtIn(context),
                null,
                new Reason(Reason.Kind.FRAMEWORK_TYPE, "stock Spring Boot reads no streams"));
    }

    @Override
    public @Nullable Binding binding(Type type) {
        // Not computeIfAbsent: the mapper consults our annotations, and so comes back here.
        Optional<Binding> known = bindings.get(type);
        if (known == null) {
            known = Optional.ofNullable(bind(type));
            bindings.put(type, known);
        }
        return known.orElse(null);
    }

    private @Nullable Binding bind(Type type) {
        try {
            return Types.raw(type).isEnum()
                    ? new Enums(inquiry, type, null).binding()
                    : new Beans(inquiry, type, null).binding(true);
        } catch (NotRecognised | Resolver.Unresolved e) {
            return null;
        }
    }
}
