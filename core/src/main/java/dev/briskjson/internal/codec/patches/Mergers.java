package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.HolderCodec;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.codec.objects.KeyedCodec;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.ObjectShape;
import dev.briskjson.internal.codec.unions.UnionCodec;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Raw;
import dev.briskjson.value.StringOr;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides, by a type's codec, whether an object in a patch is merged into the present value, replaces it, or is refused. */
final class Mergers {
    /** Stands for a type that is one value, whatever its JSON. */
    static final Merger REPLACING = in -> {
        throw new IllegalStateException("the type's codec reads such a value");
    };

    final CodecContext context;
    private final Map<Codec<Object>, Merger> known = new ConcurrentHashMap<>();

    /** For a type that has members which we cannot merge. Replacing the value would silently lose those that the patch leaves out. */
    record Refusing(String subject, String why) implements Merger {
        @Override
        public Change read(JsonInput in) {
            throw error();
        }

        JsonDefinitionException error() {
            return Definitions.error(
                    subject,
                    "a MergePatch cannot merge into it, because " + why
                            + "; patch a class of your own with these members");
        }
    }

    Mergers(CodecContext context) {
        this.context = context;
    }

    PatchedValue place(Codec<Object> codec) {
        return new PatchedValue(codec, this);
    }

    Merger of(Codec<Object> codec) {
        Codec<Object> bare = ForwardingCodec.innermost(codec);
        Merger merger = known.get(bare);
        if (merger == null) {
            merger = create(bare, ForwardingCodec.classOf(codec));
            known.put(bare, merger);
        }
        return merger;
    }

    private Merger create(Codec<Object> codec, Class<?> type) {
        if (codec instanceof JacksonCodec && JacksonTreeMerger.serves(type)) {
            return new JacksonTreeMerger(codec, codec);
        } else if (codec instanceof JacksonCodec jacksons) {
            String why = jacksons.whyReadByMembers();
            return why == null ? REPLACING : new Refusing(type.getName(), "Jackson reads it (" + why + ")");
        }
        Shape shape = codec.shape();
        if (shape instanceof Shape.Unreadable || type == Raw.class) {
            return REPLACING;
        } else if (codec instanceof ObjectCodec object) {
            return new ObjectMerger(object, null, this);
        } else if (codec instanceof MapCodec map) {
            return new MapMerger(map, this);
        } else if (codec instanceof UnionCodec union) {
            return new UnionMerger(union, this);
        } else if (codec instanceof MappedCodec mapped) {
            return ofMapped(mapped, type);
        } else if (codec instanceof HolderCodec holder && shape instanceof Shape.Holder held) {
            return inside(held.content(), holder::unwrap, (value, in, at) -> holder.wrap(value));
        } else if (shape instanceof Shape.StringOr either) {
            return inside(
                    either.content(),
                    holder -> ((StringOr<?>) holder).isString() ? null : ((StringOr<?>) holder).value(),
                    (value, in, at) -> StringOr.ofValue(Objects.requireNonNull(value)));
        } else if (codec instanceof KeyedCodec keyed) {
            return new KeyedMerger(keyed, place(keyed.elements));
        }
        return shape == Shape.Open.ANY ? new UntypedMerger(codec) : REPLACING;
    }

    private Merger ofMapped(MappedCodec mapped, Class<?> type) {
        if (ForwardingCodec.innermost(mapped.inner()) instanceof ObjectCodec builder
                && builder.shape() instanceof ObjectShape object
                && object.members().completion() != null) {
            return new ObjectMerger(builder, mapped, this);
        } else if (Types.isJdk(type) || isOneValue(mapped.inner())) {
            return REPLACING;
        }
        return ForwardingCodec.innermost(context.reversed().codec(Types.canonical(type), Style.PLAIN, null))
                                instanceof MappedCodec writer
                        && ForwardingCodec.classOf(writer.inner()) == ForwardingCodec.classOf(mapped.inner())
                ? inside(mapped.inner(), writer::unwrap, mapped::wrapped)
                : new Refusing(type.getName(), "it is read from another type, and not written as that");
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOneValue(Codec<Object> codec) {
        return of(codec) == REPLACING;
    }

    private Merger inside(Codec<Object> content, Function<Object, @Nullable Object> unwrap, HolderMerger.Wrap wrap) {
        return isOneValue(content) ? REPLACING : new HolderMerger(of(content), unwrap, wrap);
    }
}
