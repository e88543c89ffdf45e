package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contracts;
import dev.briskjson.internal.contract.Holders;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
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
        return isOnlyOurs(type) || (!type.isEnum() && Enum.class.isAssignableFrom(type)) || contracts.hasOwnValue(type);
    }

    /** Jackson knows nothing of our value types. For the other two we do what their libraries tell Jackson to. */
    static boolean isOnlyOurs(Class<?> type) {
        return type.getPackageName().matches("dev\\.briskjson\\.(value|tree)")
                || Holders.isJsonNullable(type)
                || type.getName().equals("org.springframework.http.ProblemDetail");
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
        return (Types.isJdk(type) || type.isArray())
                ? leavesToUs(type, own.contracts())
                : isOnlyOurs(type) || own.contracts().isCustomized(type);
    }

    private Codec<Object> recognised(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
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
        if (type.isEnum()) {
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
                    : new Beans(inquiry, type, null).binding();
        } catch (NotRecognised | Resolver.Unresolved e) {
            return null;
        }
    }
}
