package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handback.HandBack;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Typing;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a mapper about each type, and keeps on our code what is recognised in the answer. */
public final class JacksonAuthority implements Authority {
    private final BindingSetup setup;

    /** Whether the mapper is all that counts, so that a class with our annotations goes to it as it is. */
    private final boolean decidesAlone;

    /** The setup is only a pattern, of which {@link #serving} makes one for each serializer. */
    public JacksonAuthority(BindingSetup setup, boolean decidesAlone) {
        this.setup = setup;
        this.decidesAlone = decidesAlone;
    }

    @Override
    public Authority serving(JsonOptions options, Supplier<OwnCodecs> own) {
        HandoverTarget pattern = setup.target();
        HandoverTarget target = decidesAlone
                ? pattern
                : new HandBack(
                                pattern.asked(),
                                pattern.view(),
                                pattern.listener(),
                                setup.settings(),
                                options,
                                setup.jacksonPreset(),
                                own)
                        .target();
        return new JacksonAuthority(
                new BindingSetup(target, setup.stock(), setup.settings(), options, setup.jacksonPreset()),
                decidesAlone);
    }

    @Override
    public boolean decidesAlone() {
        return decidesAlone;
    }

    /** Returns null unless the preset is {@code jackson}. */
    public @Nullable JacksonPreset preset() {
        return setup.jacksonPreset();
    }

    public HandoverTarget target() {
        return setup.target();
    }

    @Override
    public boolean leavesToUs(Class<?> type, ClassShapes shapes) {
        if (Types.isJdk(type) || type.isArray()) {
            // Jackson cannot write a stream as it comes, nor read one.
            return type == Void.class || BaseStream.class.isAssignableFrom(type);
        }
        return (isOnlyOurs(type) && !(setup.isJacksonPreset() && isImitated(type)))
                || (!type.isEnum() && Enum.class.isAssignableFrom(type))
                || shapes.hasOwnValue(type)
                || isBeyondJackson(type, shapes);
    }

    /** Without its module, Jackson has no true view of a value class, nor a say about a Kotlin class that was written for us. */
    private boolean isBeyondJackson(Class<?> type, ClassShapes shapes) {
        return Kotlin.compiled(type)
                && (shapes.isCustomized(type) || (!setup.isJacksonPreset() && ValueClass.of(type) != null))
                && !KotlinModule.isIn(setup.mapper(), type)
                && setup.view() == null
                && !setup.mapper().isMixedInto(type)
                && shapes.undescribed(type) == null
                && shapes.obstacle(type) == null
                && isStock(type);
    }

    /** A serializer that the application has registered is there to be used. */
    private boolean isStock(Class<?> type) {
        return Stream.of(false, true)
                .map(reading -> setup.mapper().converterIfAny(type, null, reading))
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
        return Containers.isOwnValue(type) || isImitated(type);
    }

    /** For these two we do what their libraries tell Jackson to. */
    private static boolean isImitated(Class<?> type) {
        return Containers.isJsonNullable(type) || type.getName().equals("org.springframework.http.ProblemDetail");
    }

    @Override
    public @Nullable Object contextOfRoot(Type type) {
        return setup.isJacksonPreset() && type == Object.class ? Typing.BY_CLASS : null;
    }

    @Override
    public @Nullable Object contextOfValue(Class<?> actual, Type declared, @Nullable Object context) {
        MemberContext member = Typing.memberIn(context);
        boolean lost = setup.isJacksonPreset()
                && !Typing.BY_CLASS.equals(context)
                && setup.mapper().hasTyping(actual, false)
                && !setup.mapper().hasTyping(declared, false);
        return lost ? new Typing.Lost(actual, member) : member;
    }

    @Override
    public boolean tellsProxiesApart() {
        return setup.isJacksonPreset();
    }

    @Override
    public Codec<Object> codec(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        try {
            return context.attempt(() -> recognised(context, own));
        } catch (NotRecognised e) {
            return handed(context, e);
        } catch (Resolver.Unresolved e) {
            boolean isOurs = isShaped(context, own)
                    && setup.view() == null
                    && !setup.mapper().isMixedInto(type);
            return isOurs ? own.builtIn(context) : handed(context, e);
        } catch (JsonDefinitionException e) {
            // Jackson can do some things that we cannot, but it knows nothing of the application's rules.
            if (Definitions.isFailure(e) || context.failedInAPart() || isShaped(context, own)) {
                throw e;
            }
            return handed(context, e);
        } catch (Uninspectable e) {
            return uninspected(context, e);
        } catch (RuntimeException | LinkageError e) {
            return uninspected(context, Uninspectable.unknownJackson("asking Jackson failed with " + e, e));
        }
    }

    private Codec<Object> handed(CodecContext context, RuntimeException cause) {
        return new HandedCodec(
                setup.target(), context, null, setup.reason(context.rawType(), MemberContext.of(context), cause));
    }

    private Codec<Object> uninspected(CodecContext context, Uninspectable cause) {
        setup.target()
                .listener()
                .warn("Some classes are left to Jackson. Brisk JSON cannot find out how Jackson treats them, since "
                        + cause.getMessage()
                        + ". Your names, hidden members and converters still apply in those classes, but the options for values do not. To change that, "
                        + cause.remedy + ".");
        return handed(context, cause);
    }

    /** Returns whether the application has told us, and not Jackson, something about the type. */
    private boolean isShaped(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        if (context.keyedBy() != null || context.hasFormat()) {
            return true;
        }
        return (Types.isJdk(type) || type.isArray() || isOnlyOurs(type))
                ? leavesToUs(type, own.shapes())
                : own.shapes().hasRules(type);
    }

    private Codec<Object> recognised(CodecContext context, OwnCodecs own) {
        Class<?> type = context.rawType();
        NotRecognised.unless(
                !decidesAlone
                        || Types.isJdk(type)
                        || type.isArray()
                        || !(isOnlyOurs(type) || own.shapes().isCustomized(type)),
                "it has rules that only Brisk JSON knows");
        if (setup.isJacksonPreset() && BaseStream.class.isAssignableFrom(type)) {
            return presetStream(context, own);
        }
        NotRecognised.unless(
                !setup.isJacksonPreset() || !(isImitated(type) || Proxy.isProxyClass(type)),
                "only Jackson is known to treat it exactly as Jackson does");
        if (leavesToUs(type, own.shapes()) || (context.keyedBy() != null && Containers.isContainer(type))) {
            return own.builtIn(context);
        }
        if (context.isReading() && setup.settings().hasCoercions() && isCoerced(context)) {
            return new HandedCodec(
                    setup.target(),
                    context,
                    null,
                    new Reason(
                            Reason.Kind.MAPPER_SETTING, "the mapper has a coercion config for " + type.getTypeName()));
        }
        boolean builtIn = Types.isJdk(type) || type.isArray();
        if (builtIn && !Containers.isContainer(type)) {
            return new JdkValues(setup, context).codec(own);
        } else if (builtIn) {
            return new ContainerCodecs(setup, context).codec(own);
        }
        Reason setting = setup.settings().reasonFor(type, setup.options(), context.isReading());
        if (setting != null) {
            return new HandedCodec(setup.target(), context, null, setting);
        }
        MemberContext member = MemberContext.of(context);
        if (context.isReading() && !setup.hasOwnForms(own) && Beans.isPlainlyRead(setup, context.type(), member)) {
            return new Beans(setup, context.type(), member).codec(context, own);
        }
        // For any other class, it takes the serializer to tell its kind.
        JacksonObject serializer = setup.mapper().serializer(context.type(), member);
        Codec<Object> value = KotlinValues.codec(setup, context, serializer, own);
        if (value != null) {
            return value;
        } else if (type.isEnum()) {
            return new Enums(setup, context.type(), member).codec(context, own);
        } else if (serializer.is("JsonValueSerializer")) {
            return new Wrappers(setup, context).codec(serializer, own);
        } else if (serializer.is("AtomicReferenceSerializer")) {
            throw new NotRecognised("it is a subclass of AtomicReference");
        } else if (!LazyCollections.isPersistent(type)
                && Objects.requireNonNull(LazyCollections.inside(serializer)).is(ContainerCodecs.SERIALIZERS)) {
            return new ContainerCodecs(setup, context).codec(own);
        } else if (Throwable.class.isAssignableFrom(type)) {
            return new JdkValues(setup, context).throwable(serializer, own);
        }
        return new Beans(setup, context.type(), member).codec(context, own);
    }

    /** A form that a member asks for comes before the mapper's rule for its type. */
    private boolean isCoerced(CodecContext context) {
        JacksonObject deserializer = context.hasFormat() || context.hasNumberHandling()
                ? null
                : setup.mapper().converterIfAny(context.type(), null, true);
        return deserializer != null && setup.dialect().hasOwnCoercions(context.rawType(), deserializer.target());
    }

    /** Jackson writes each element as it would a whole document, and cannot read a stream. */
    private Codec<Object> presetStream(CodecContext context, OwnCodecs own) {
        if (!Typing.BY_CLASS.equals(context.style().context())) {
            return context.restyled(context.style().in(Typing.BY_CLASS));
        }
        return setup.orHanded(
                context,
                own.builtIn(context),
                context.isReading()
                        ? new Reason(Reason.Kind.FRAMEWORK_TYPE, "stock Spring Boot reads no streams")
                        : null);
    }

    @Override
    public @Nullable Binding binding(Type type, boolean reading) {
        try {
            return Types.raw(type).isEnum()
                    ? new Enums(setup, type, null).binding(reading)
                    : new Beans(setup, type, null).binding(reading, true);
        } catch (NotRecognised | Resolver.Unresolved | Uninspectable e) {
            return null;
        }
    }
}
