package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.EmptyArrayAsObject;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.containers.MapCodecs;
import dev.briskjson.internal.codec.containers.SequenceCodecs;
import dev.briskjson.internal.codec.containers.UntypedCodec;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodecs;
import dev.briskjson.internal.codec.patches.MergePatchCodec;
import dev.briskjson.internal.codec.scalars.ScalarCodecs;
import dev.briskjson.internal.codec.time.TimeCodecs;
import dev.briskjson.internal.codec.trees.TreeCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.value.MergePatch;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The end of the chain: the built-in families, in the order in which they are asked. */
final class BuiltIns implements CodecFactory, Authority.OwnCodecs {
    private final ClassShapes shapes;
    private final Codecs codecs;
    private final ObjectCodecs objects;
    private final boolean hasConverters;

    private final @Nullable Authority authority;

    BuiltIns(
            ClassShapes shapes,
            Engine engine,
            List<JsonConverterFactory> registered,
            @Nullable Authority authority,
            Codecs codecs) {
        this.shapes = shapes;
        this.codecs = codecs;
        boolean found = false;
        for (JsonConverterFactory factory : registered) {
            found |= factory instanceof Registration;
        }
        hasConverters = found;
        this.authority = authority;
        objects = new ObjectCodecs(shapes, engine, this::shape);
    }

    @Override
    public JsonConverter<?> create(CodecContext context) {
        return authority == null ? find(context) : authority.codec(context, this);
    }

    @Override
    public ClassShapes shapes() {
        return shapes;
    }

    @Override
    public TypeViews views() {
        return codecs.views();
    }

    @Override
    public CodecContext context(boolean reading) {
        return codecs.context(reading);
    }

    @Override
    public boolean hasConverters() {
        return hasConverters;
    }

    @Override
    public Codec<Object> builtIn(CodecContext context) {
        return ((Codec<?>) find(context)).erased();
    }

    @Override
    public Codec<Object> executing(CodecContext context, ClassShape shape, @Nullable Object member) {
        return ((Codec<?>) objects.create(context, shape, Style.PLAIN.in(member))).erased();
    }

    private @Nullable ClassShape shape(Type type, boolean reading) {
        if (authority == null || authority.leavesToUs(Types.raw(type), shapes)) {
            return shapes.of(type, null, reading);
        }
        Binding binding = authority.binding(type, reading);
        return binding == null ? null : shapes.of(type, binding, reading);
    }

    private JsonConverter<?> find(CodecContext context) {
        Class<?> type = context.rawType();
        if (!type.isEnum() && type != Enum.class && Enum.class.isAssignableFrom(type)) {
            // The class of a constant with a body.
            return context.codec(type.getSuperclass(), context.style(), null);
        }
        if (type == Object.class) {
            return new UntypedCodec(context);
        }
        if (MergePatch.class.isAssignableFrom(type)) {
            return new MergePatchCodec(context);
        }
        requireData(type);
        JsonConverter<?> codec = ScalarCodecs.create(context);
        codec = codec != null ? codec : TimeCodecs.create(type, context.style(), context.options());
        codec = codec != null ? codec : forTree(context);
        codec = codec != null ? codec : objects.createForValue(context);
        codec = codec != null ? codec : SequenceCodecs.create(context);
        codec = codec != null ? codec : MapCodecs.create(context);
        codec = codec != null ? codec : HolderCodecs.create(context);
        codec = codec != null ? codec : ScalarCodecs.createForSubclass(context);
        if (codec != null) {
            return codec;
        } else if (Throwable.class.isAssignableFrom(type)) {
            return forThrowable(context);
        } else if (Types.isJdk(type)) {
            return forAbstractJdkType(context);
        } else if (ForeignTypes.isTree(type)) {
            throw refusal(
                    type, "it is another library's JSON tree, and Brisk JSON's tree is dev.briskjson.tree.JsonNode");
        } else if (ForeignTypes.machinery(type) != null && !shapes.isCustomized(type)) {
            throw refusal(type, Objects.requireNonNull(ForeignTypes.machinery(type)));
        } else if (Iterable.class.isAssignableFrom(type) && !shapes.hasContent(type)) {
            return SequenceCodecs.forIterable(context);
        } else if (!type.isRecord() && ForeignTypes.looksLikeContainer(type) && !shapes.hasContent(type)) {
            throw refusal(type, "it looks like a container, but no getter returns its contents");
        }
        return objects.create(context);
    }

    private static @Nullable JsonConverter<?> forTree(CodecContext context) {
        JsonConverter<?> tree = TreeCodec.create(context.rawType());
        return tree != null && context.rawType() == JsonObject.class && context.coerces(Coercion.EMPTY_ARRAY_AS_OBJECT)
                ? new EmptyArrayAsObject((Codec<?>) tree)
                : tree;
    }

    private static void requireData(Class<?> type) {
        for (Class<?> machinery : List.of(
                Class.class,
                Thread.class,
                ClassLoader.class,
                InputStream.class,
                OutputStream.class,
                Reader.class,
                Writer.class)) {
            if (machinery.isAssignableFrom(type)) {
                throw refusal(type, "it is not data");
            }
        }
        if (type.isSynthetic() && !Iterable.class.isAssignableFrom(type)) {
            throw refusal(type, "a lambda is not data");
        }
    }

    private static JsonConverter<?> forThrowable(CodecContext context) {
        NamingStrategy naming = context.options().propertyNaming();
        String message = naming.name("message");
        String type = naming.name("type");
        Unreadable unreadable = new Unreadable(context.type(), "declare a record with its message and type instead");
        return new WriteOnly(unreadable, (out, value) -> {
            out.enter(null, '{');
            out.put('{');
            StringPrinter.write(out, message);
            out.put(':');
            String text = ((Throwable) value).getMessage();
            if (text == null) {
                out.putNull();
            } else {
                StringPrinter.write(out, text);
            }
            out.put(',');
            StringPrinter.write(out, type);
            out.put(':');
            StringPrinter.write(out, value.getClass().getSimpleName());
            out.leave(',', '}');
        });
    }

    /** A member declared as Comparable or Temporal may well hold something that can be written. */
    private static JsonConverter<?> forAbstractJdkType(CodecContext context) {
        Class<?> type = context.rawType();
        if (type == Serializable.class) {
            return new UntypedCodec(context);
        }
        if (type == Void.class) {
            return new Nothing();
        }
        boolean open = type.isInterface() || type == Record.class || type == Enum.class;
        if (!open || type.isAnnotationPresent(FunctionalInterface.class)) {
            throw refusal(type, "it has no built-in converter");
        }
        Function<Class<?>, Codec<Object>> subclasses = context.subclasses();
        return new WriteOnly(
                new Unreadable(context.type(), "declare a concrete type, or register a converter"),
                (out, value) -> subclasses.apply(value.getClass()).write(out, value));
    }

    private static JsonDefinitionException refusal(Class<?> type, String why) {
        return Definitions.error(
                type.getName(), why + "; register a converter for it, or hide the member with @JsonIgnore");
    }

    /** {@code Void}, as in {@code Response<Void>}: the reader has declared that it wants nothing of the value. */
    private static final class Nothing extends Codec<Object> {
        @Override
        public @Nullable Object read(JsonInput in) {
            Skipper.skip(in);
            return null;
        }

        @Override
        public Shape shape() {
            return Shape.Open.ANY;
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            out.putNull();
        }
    }

    private static final class WriteOnly extends Codec<Object> {
        private final Unreadable unreadable;
        private final BiConsumer<JsonOutput, Object> writing;

        WriteOnly(Unreadable unreadable, BiConsumer<JsonOutput, Object> writing) {
            this.unreadable = unreadable;
            this.writing = writing;
        }

        @Override
        public Shape shape() {
            return unreadable.shape(List.of());
        }

        @Override
        public boolean isWriteOnly() {
            return true;
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            if (in.takeNull()) {
                return null;
            }
            throw unreadable.error();
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            if (value == null) {
                out.putNull();
            } else {
                writing.accept(out, value);
            }
        }
    }
}
