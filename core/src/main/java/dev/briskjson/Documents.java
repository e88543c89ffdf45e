package dev.briskjson;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.RootType;
import dev.briskjson.internal.codec.lookup.Codecs;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.Encodings;
import dev.briskjson.internal.io.HeldBytes;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.MistakeSearch;
import dev.briskjson.internal.io.Prefix;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonTree;
import dev.briskjson.value.Raw;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes one whole document with a codec. */
record Documents(JsonOptions options, Codecs codecs, boolean blamesInput) {

    @SuppressWarnings("unchecked")
    <T> @Nullable T read(JsonInput in, Type type) {
        return (T) readWhole(in, codecs.reader(type));
    }

    @Nullable
    Object readWhole(JsonInput in, Codec<Object> codec) {
        in.blamesInput = blamesInput;
        int depthLeft = in.depthLeft();
        try {
            Object value = codec.read(in);
            in.requireEnd();
            return value;
        } catch (JsonReadException e) {
            return MistakeSearch.readAgain(in, depthLeft, e, codec::read);
        } catch (StackOverflowError e) {
            throw in.stackExhausted();
        }
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable T readPrefix(String text, Type type) {
        Prefix prefix = Prefix.of(text, options);
        return prefix == null ? read(Inputs.of(text, options), type) : (T) prefix.read(codecs.reader(type)::read);
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable T read(byte[] json, Type type) {
        T value = read(Inputs.of(json, options), type);
        return value instanceof Raw<?> raw ? (T) Raw.of(json, raw.value()) : value;
    }

    <T> @Nullable T read(String json, Type type) {
        return isRaw(type) ? read(Encodings.toUtf8(json), type) : read(Inputs.of(json, options), type);
    }

    /** Reading may change the bytes in its buffer, so those of a {@link Raw} document are set aside first. */
    private static boolean isRaw(Type given) {
        Type type = RootType.plain(given);
        return type == Raw.class || (type instanceof ParameterizedType generic && generic.getRawType() == Raw.class);
    }

    <T> @Nullable T read(InputStream stream, Type type) {
        if (isRaw(type)) {
            try {
                return read(stream.readNBytes(Inputs.sizeLimit(options) + 1), type);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (stream instanceof HeldBytes held) {
            return read(held.input(options), type);
        }
        byte[] buffer = BufferPool.take();
        try {
            return read(Inputs.of(stream, buffer, options), type);
        } finally {
            BufferPool.give(buffer);
        }
    }

    <T> @Nullable T read(JsonTree<?> tree, Type type) {
        JsonInput in = Inputs.of(tree.toBytes(), options);
        try {
            return read(in, type);
        } catch (JsonTooLargeException e) {
            throw e;
        } catch (JsonReadException e) {
            // Finding the path takes a search, so it is not done in advance.
            String root = tree.path();
            throw new JsonReadException(e.errors().stream()
                    .map(each -> new JsonReadException(
                            each.reason(),
                            root + each.path().substring(JsonPath.ROOT.length()),
                            each.line(),
                            each.column(),
                            each.getCause()))
                    .toList());
        }
    }

    /** Writes a value and returns what {@code finish} makes of the output. */
    <R> R write(@Nullable Object value, Type given, @Nullable OutputStream target, Function<Destination, R> finish) {
        Codec<Object> codec = codecs.writer(given);
        Type type = RootType.plain(given);
        if (value != null
                && value.getClass() != type
                && type != Object.class
                && !Types.boxed(Types.raw(type)).isInstance(value)) {
            throw new IllegalArgumentException(
                    "the value is a " + value.getClass().getName() + ", not a " + type.getTypeName());
        }
        try (Destination destination = codecs.destination(options.indent(), target)) {
            codec.write(destination.out, value);
            return finish.apply(destination);
        } catch (RuntimeException | StackOverflowError e) {
            throw WriteFailure.complete(e);
        }
    }

    void write(@Nullable Object value, Type type, OutputStream target) {
        write(value, type, Objects.requireNonNull(target, "target"), destination -> {
            destination.finish();
            return destination;
        });
    }
}
