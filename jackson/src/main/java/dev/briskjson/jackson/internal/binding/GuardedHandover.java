package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Serves the types about which Jackson cannot be asked. They go to a copy of the mapper that has this serializer's names and
 * hidden members, and that refuses any type with a converter, at whatever depth it meets one.
 */
final class GuardedHandover {
    private final BindingSetup setup;
    private @Nullable HandoverTarget guarded;

    GuardedHandover(BindingSetup setup) {
        this.setup = setup;
    }

    Codec<Object> codec(CodecContext context, Authority.OwnCodecs own, Uninspectable cause) {
        Codec<Object> handed = new HandedCodec(
                target(own, cause), context, null, setup.reason(context.rawType(), MemberContext.of(context), cause));
        // What holds a JacksonCodec goes to the application's own mapper in one piece, so this must not look like one.
        return new ForwardingCodec.Around(handed) {
            @Override
            public @Nullable Object absent() {
                return HolderCodecs.absent(context.rawType());
            }
        };
    }

    private synchronized HandoverTarget target(Authority.OwnCodecs own, Uninspectable cause) {
        if (guarded == null) {
            setup.target()
                    .listener()
                    .warn("Jackson serves what Brisk JSON cannot ask it about, since " + cause.getMessage()
                            + ". Names and hidden members hold there, a type with a converter is refused, and briskjson.* and Brisk JSON's other"
                            + " annotations do not apply. To change that, " + cause.remedy + ".");
            Dialect copy;
            try {
                copy = setup.dialect()
                        .guarded(
                                new OwnDecisions(own.views()::withoutMapper),
                                type -> refuseIfConverted(type, own, cause));
            } catch (IllegalStateException cannotBeCopied) {
                throw new JsonDefinitionException(
                        "Brisk JSON cannot ask Jackson, since " + cause.getMessage() + "; " + cause.remedy,
                        cannotBeCopied);
            }
            guarded = new HandoverTarget(
                    new Resolver(copy), setup.view(), setup.target().listener());
        }
        return guarded;
    }

    private static void refuseIfConverted(Type type, Authority.OwnCodecs own, Uninspectable cause) {
        Class<?> raw = Types.raw(type);
        String subject = own.views().isConverted(type) || Containers.isOwnValue(raw)
                ? type.getTypeName()
                : Types.isJdk(raw) || raw.isArray() ? null : own.shapes().convertedMember(raw);
        if (subject != null) {
            throw Definitions.error(
                    subject,
                    "its converter would be lost, as Jackson has to serve the value around it, since "
                            + cause.getMessage() + "; " + cause.remedy);
        }
    }
}
