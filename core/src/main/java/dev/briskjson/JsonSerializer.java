package dev.briskjson;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.internal.codec.lookup.Codecs;
import dev.briskjson.internal.codec.lookup.JavaPaths;
import dev.briskjson.internal.codec.lookup.Registration;
import dev.briskjson.internal.compiled.CompiledEngine;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.internal.contract.ScopedCustomizer;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.Elements;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.internal.io.TokenWriter;
import dev.briskjson.internal.io.WriterStream;
import dev.briskjson.internal.schema.SchemaExport;
import dev.briskjson.internal.translation.ByNameTranslation;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.spi.TypeView;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.tree.JsonTree;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON. A serializer is immutable and thread-safe, and caches what it learns about each type, so make
 * one and keep it.
 *
 * <pre>{@code
 * JsonSerializer json = JsonSerializer.of(JsonOptions.web());
 * String text = json.serialize(order);
 * Order again = json.deserialize(text, Order.class);
 * }</pre>
 *
 * <p>Bad input is a {@link JsonReadException}, a value without a JSON form a {@link JsonWriteException}, a class that
 * cannot work a {@link JsonDefinitionException}, and a failing stream an {@link UncheckedIOException}. I/O streams
 * are never closed. Output is UTF-8; input in bytes may also be UTF-16 or UTF-32. The JSON {@code null} reads as null,
 * except into a type that can hold it, such as {@code Optional}, {@code Patch} or {@code JsonNode}.
 */
public final class JsonSerializer {
    private final JsonOptions options;
    private final List<JsonConverterFactory> factories;
    private final List<ContractCustomizer> customizers;
    private final boolean usesGenerated;

    private final Codecs codecs;
    private final Documents documents;
    private final Streams streams;

    private JsonSerializer(Builder builder) {
        options = builder.options;
        factories = List.copyOf(builder.factories);
        customizers = List.copyOf(builder.customizers);
        usesGenerated = builder.usesGenerated;
        RunTimeEngine runTime = new RunTimeEngine(options);
        CompiledEngine compiled = new CompiledEngine(runTime, runTime);
        Descriptions descriptions = usesGenerated ? compiled : runTime;
        codecs = new Codecs(
                options,
                factories,
                new ClassShapes(options, customizers, descriptions, new ByNameTranslation()),
                usesGenerated ? compiled : runTime);
        documents = new Documents(options, codecs, false);
        streams = new Streams(documents);
    }

    private JsonSerializer(JsonSerializer original, Documents documents) {
        options = original.options;
        factories = original.factories;
        customizers = original.customizers;
        usesGenerated = original.usesGenerated;

        codecs = original.codecs;
        this.documents = documents;
        streams = new Streams(documents);
    }

    /** Returns a serializer with these options and the built-in converters. */
    public static JsonSerializer of(JsonOptions options) {
        return builder().options(options).build();
    }

    /** Returns a builder that starts from {@link JsonOptions#web()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts from all that this serializer was built with. */
    public Builder toBuilder() {
        Builder builder = builder().options(options).useGeneratedClasses(usesGenerated);
        builder.factories.addAll(factories);
        builder.customizers.addAll(customizers);
        return builder;
    }

    /** Returns the options. */
    public JsonOptions options() {
        return options;
    }

    /** Returns a value as JSON text. */
    public String serialize(@Nullable Object value) {
        return serialize(value, Object.class);
    }

    /**
     * Returns a value of the given declared type as JSON text.
     *
     * @throws IllegalArgumentException if the value is not of that type
     */
    public String serialize(@Nullable Object value, Type type) {
        return documents.write(value, type, null, Destination::toText);
    }

    /** Returns a value of the given declared type as JSON text. */
    public <T> String serialize(@Nullable T value, TypeRef<T> type) {
        return serialize(value, type.type());
    }

    /** Returns a value as JSON in UTF-8. */
    public byte[] serializeToBytes(@Nullable Object value) {
        return serializeToBytes(value, Object.class);
    }

    /** Returns a value of the given declared type as JSON in UTF-8. */
    public byte[] serializeToBytes(@Nullable Object value, Type type) {
        return documents.write(value, type, null, Destination::toBytes);
    }

    /** Returns a value of the given declared type as JSON in UTF-8. */
    public <T> byte[] serializeToBytes(@Nullable T value, TypeRef<T> type) {
        return serializeToBytes(value, type.type());
    }

    /** Writes a value as it is produced, in pieces of up to 32 KB. The stream is neither flushed nor closed. */
    public void serialize(@Nullable Object value, OutputStream stream) {
        serialize(value, Object.class, stream);
    }

    /** Like {@link #serialize(Object, OutputStream)}, for a value of the given declared type. */
    public void serialize(@Nullable Object value, Type type, OutputStream stream) {
        documents.write(value, type, stream);
    }

    /** Like {@link #serialize(Object, OutputStream)}, for a value of the given declared type. */
    public <T> void serialize(@Nullable T value, TypeRef<T> type, OutputStream stream) {
        serialize(value, type.type(), stream);
    }

    /** Writes a value as it is produced. The writer is neither flushed nor closed. */
    public void serialize(@Nullable Object value, Writer writer) {
        serialize(value, Object.class, writer);
    }

    /** Like {@link #serialize(Object, Writer)}, for a value of the given declared type. */
    public void serialize(@Nullable Object value, Type type, Writer writer) {
        serialize(value, type, new WriterStream(Objects.requireNonNull(writer, "writer")));
    }

    /** Like {@link #serialize(Object, Writer)}, for a value of the given declared type. */
    public <T> void serialize(@Nullable T value, TypeRef<T> type, Writer writer) {
        serialize(value, type.type(), writer);
    }

    /** Reads JSON text as a class. */
    public <T> @Nullable T deserialize(String json, Class<T> type) {
        return this.<T>deserialize(json, (Type) type);
    }

    /** Reads JSON text as a generic type. */
    public <T> @Nullable T deserialize(String json, TypeRef<T> type) {
        return this.<T>deserialize(json, type.type());
    }

    /** Reads JSON text as a type that is only known at run time. */
    public <T> @Nullable T deserialize(String json, Type type) {
        return documents.read(json, type);
    }

    /** Reads JSON bytes as a class. */
    public <T> @Nullable T deserialize(byte[] json, Class<T> type) {
        return this.<T>deserialize(json, (Type) type);
    }

    /** Reads JSON bytes as a generic type. */
    public <T> @Nullable T deserialize(byte[] json, TypeRef<T> type) {
        return this.<T>deserialize(json, type.type());
    }

    /** Reads JSON bytes as a type that is only known at run time. */
    public <T> @Nullable T deserialize(byte[] json, Type type) {
        return documents.read(json, type);
    }

    /** Reads a stream to its end as a class. */
    public <T> @Nullable T deserialize(InputStream stream, Class<T> type) {
        return this.<T>deserialize(stream, (Type) type);
    }

    /** Reads a stream to its end as a generic type. */
    public <T> @Nullable T deserialize(InputStream stream, TypeRef<T> type) {
        return this.<T>deserialize(stream, type.type());
    }

    /** Reads a stream to its end as a type that is only known at run time. */
    public <T> @Nullable T deserialize(InputStream stream, Type type) {
        return documents.read(stream, type);
    }

    /** Reads a reader to its end as a class. */
    public <T> @Nullable T deserialize(Reader reader, Class<T> type) {
        return this.<T>deserialize(reader, (Type) type);
    }

    /** Reads a reader to its end as a generic type. */
    public <T> @Nullable T deserialize(Reader reader, TypeRef<T> type) {
        return this.<T>deserialize(reader, type.type());
    }

    /** Reads a reader to its end as a type that is only known at run time. */
    public <T> @Nullable T deserialize(Reader reader, Type type) {
        return documents.read(Inputs.of(reader, options), type);
    }

    /**
     * Reads the elements of a JSON array lazily, holding one at a time; {@code limits.max-document-size} applies to
     * each. Bad input is raised when the stream gets to it, after the elements before it. A JSON null is a null element.
     * Closing the result does not close the input.
     */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, Class<T> elementType) {
        return deserializeArray(stream, (Type) elementType);
    }

    /** Like {@link #deserializeArray(InputStream, Class)}, for a generic type. */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, TypeRef<T> elementType) {
        return deserializeArray(stream, elementType.type());
    }

    /** Like {@link #deserializeArray(InputStream, Class)}, for a type that is only known at run time. */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, Type elementType) {
        return deserializeArray(stream, "", elementType);
    }

    /**
     * Like {@link #deserializeArray(InputStream, Class)}, for the array at a JSON Pointer such as {@code /data/items}. What stands
     * around it is checked but not held, whatever its size. Names must match exactly, and an array that is not there is bad input.
     *
     * @throws IllegalArgumentException if the pointer is malformed
     */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, String pointer, Class<T> elementType) {
        return deserializeArray(stream, pointer, (Type) elementType);
    }

    /** Like {@link #deserializeArray(InputStream, String, Class)}, for a generic type. */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, String pointer, TypeRef<T> elementType) {
        return deserializeArray(stream, pointer, elementType.type());
    }

    /** Like {@link #deserializeArray(InputStream, String, Class)}, for a type that is only known at run time. */
    public <T> Stream<@Nullable T> deserializeArray(InputStream stream, String pointer, Type elementType) {
        return streams.read(Elements.ofArray(stream, pointer, options), elementType);
    }

    /** Like {@link #deserializeArray(InputStream, Class)}, for values that stand one after another, with any white space or none between them. */
    public <T> Stream<@Nullable T> deserializeValues(InputStream stream, Class<T> elementType) {
        return deserializeValues(stream, (Type) elementType);
    }

    /** Like {@link #deserializeValues(InputStream, Class)}, for a generic type. */
    public <T> Stream<@Nullable T> deserializeValues(InputStream stream, TypeRef<T> elementType) {
        return deserializeValues(stream, elementType.type());
    }

    /** Like {@link #deserializeValues(InputStream, Class)}, for a type that is only known at run time. */
    public <T> Stream<@Nullable T> deserializeValues(InputStream stream, Type elementType) {
        return streams.read(Elements.ofValues(stream, options), elementType);
    }

    /** Like {@link #deserializeArray(InputStream, Class)}, for NDJSON: one value to a line. Blank lines are passed over. */
    public <T> Stream<@Nullable T> deserializeLines(InputStream stream, Class<T> elementType) {
        return deserializeLines(stream, (Type) elementType);
    }

    /** Like {@link #deserializeLines(InputStream, Class)}, for a generic type. */
    public <T> Stream<@Nullable T> deserializeLines(InputStream stream, TypeRef<T> elementType) {
        return deserializeLines(stream, elementType.type());
    }

    /** Like {@link #deserializeLines(InputStream, Class)}, for a type that is only known at run time. */
    public <T> Stream<@Nullable T> deserializeLines(InputStream stream, Type elementType) {
        return streams.read(Elements.ofLines(stream, null, options), elementType);
    }

    /** Like {@link #deserializeLines(InputStream, Class)}, but gives the error of a bad line to {@code onError} and goes on with the next, also after one that is cut off or too long. What {@code onError} throws ends the stream. */
    public <T> Stream<@Nullable T> deserializeLines(
            InputStream stream, Class<T> elementType, Consumer<JsonReadException> onError) {
        return deserializeLines(stream, (Type) elementType, onError);
    }

    /** Like {@link #deserializeLines(InputStream, Class, Consumer)}, for a generic type. */
    public <T> Stream<@Nullable T> deserializeLines(
            InputStream stream, TypeRef<T> elementType, Consumer<JsonReadException> onError) {
        return deserializeLines(stream, elementType.type(), onError);
    }

    /** Like {@link #deserializeLines(InputStream, Class, Consumer)}, for a type that is only known at run time. */
    public <T> Stream<@Nullable T> deserializeLines(
            InputStream stream, Type elementType, Consumer<JsonReadException> onError) {
        return streams.read(Elements.ofLines(stream, Objects.requireNonNull(onError, "onError"), options), elementType);
    }

    /**
     * Writes values as NDJSON, never indented, and closes {@code values}. Each line is handed to the stream as it is
     * produced, so give it a buffered one. What {@code values} itself throws is passed on unchanged.
     */
    public void serializeLines(Stream<?> values, OutputStream stream) {
        serializeLines(values, Object.class, stream);
    }

    /** Like {@link #serializeLines(Stream, OutputStream)}, for values of the given declared type. */
    public void serializeLines(Stream<?> values, Type elementType, OutputStream stream) {
        streams.writeLines(values, elementType, stream);
    }

    /** Binds a node or an element to a class, exactly as if its compact text were read. */
    public <T> @Nullable T deserialize(JsonTree<?> tree, Class<T> type) {
        return this.<T>deserialize(tree, (Type) type);
    }

    /** Binds a node or an element to a generic type. */
    public <T> @Nullable T deserialize(JsonTree<?> tree, TypeRef<T> type) {
        return this.<T>deserialize(tree, type.type());
    }

    /** Binds a node or an element to a type that is only known at run time. */
    public <T> @Nullable T deserialize(JsonTree<?> tree, Type type) {
        return documents.read(tree, type);
    }

    /** Returns a new tree of what {@link #serialize(Object)} would write. */
    public JsonNode toNode(@Nullable Object value) {
        return toNode(value, Object.class);
    }

    /** Like {@link #toNode(Object)}, for a value of the given declared type. */
    public JsonNode toNode(@Nullable Object value, Type type) {
        return JsonNode.parse(serializeToBytes(value, type), options);
    }

    /** Like {@link #toNode(Object)}, for a value of the given declared type. */
    public <T> JsonNode toNode(@Nullable T value, TypeRef<T> type) {
        return toNode(value, type.type());
    }

    /**
     * Returns where a member stands in the JSON of a type: {@code $.lines[0].unit_price} for {@code lines[0].unitPrice}. The path in
     * Java is spelt as Bean Validation and Spring spell it. Where a step has no place in JSON, the result leads as far as it can.
     */
    public String jsonPath(Type type, String javaPath) {
        return JavaPaths.translate(codecs.views(), type, javaPath);
    }

    /** Not API: shows the Spring Boot starter how this serializer treats a type. It may change in any release. */
    public TypeView view(Type type) {
        return codecs.views().of(type);
    }

    /**
     * Not API: returns this serializer as the Spring Boot starter reads bodies with it. Whatever a setter or creator throws
     * is then a {@link JsonReadException}. It may change in any release.
     */
    public JsonSerializer blamingInput() {
        return new JsonSerializer(this, new Documents(options, codecs, true));
    }

    /**
     * Returns the JSON Schema (2020-12) of a type, as this serializer writes or reads it.
     *
     * @throws JsonDefinitionException if the type cannot be written or read, or cannot be put in the subset for a model's output
     */
    public JsonObject schema(Type type, SchemaFor purpose) {
        return new SchemaExport(this::view, options, Objects.requireNonNull(purpose, "purpose"), null).of(type);
    }

    /** Like {@link #schema(Type, SchemaFor)}, for a generic type. */
    public JsonObject schema(TypeRef<?> type, SchemaFor purpose) {
        return schema(type.type(), purpose);
    }

    /**
     * Reads the start of a document that is still arriving. An unfinished string is given as far as it has come. An unfinished number,
     * literal or name is left out, and so is a value that cannot be made yet. An unfinished object needs none of its required members.
     * A whole document gives what {@link #deserialize(String, Class)} gives.
     *
     * @return null if nothing can be made yet
     * @throws JsonReadException if no further text could make the document valid
     */
    public <T> @Nullable T deserializePartial(String prefix, Class<T> type) {
        return this.<T>deserializePartial(prefix, (Type) type);
    }

    /** Like {@link #deserializePartial(String, Class)}, for a generic type. */
    public <T> @Nullable T deserializePartial(String prefix, TypeRef<T> type) {
        return this.<T>deserializePartial(prefix, type.type());
    }

    /** Like {@link #deserializePartial(String, Class)}, for any type. */
    public <T> @Nullable T deserializePartial(String prefix, Type type) {
        return documents.<T>readPrefix(prefix, type);
    }

    /** Opens a reader on JSON text. */
    public JsonReader reader(String json) {
        return reader(Inputs.of(json, options));
    }

    /** Opens a reader on JSON bytes, which must not change while it is in use. */
    public JsonReader reader(byte[] json) {
        return reader(Inputs.of(json, options));
    }

    /** Reads a stream to its end, up to {@code limits.max-document-size}, and opens a reader on that. */
    public JsonReader reader(InputStream stream) {
        return reader(Inputs.of(stream, new byte[1024], options));
    }

    /** Opens a writer for one value. Closing it checks that the value is complete, and leaves the stream open. */
    public JsonWriter writer(OutputStream stream) {
        return TokenWriter.forDocument(
                codecs.destination(options.indent(), Objects.requireNonNull(stream, "stream")), codecs);
    }

    private JsonReader reader(JsonInput in) {
        return new TokenReader(in, codecs, TokenReader.Scope.DOCUMENT);
    }

    /** Builds a {@link JsonSerializer}. Of two converters for one type, the one that was added first wins. */
    public static final class Builder {
        private JsonOptions options = JsonOptions.web();
        private final List<JsonConverterFactory> factories = new ArrayList<>();
        private final List<ContractCustomizer> customizers = new ArrayList<>();
        private boolean usesGenerated = true;

        private Builder() {}

        /** Returns the options as they stand now. */
        public JsonOptions options() {
            return options;
        }

        /** Sets the options. */
        public Builder options(JsonOptions options) {
            this.options = Objects.requireNonNull(options, "options");
            return this;
        }

        /**
         * Adds the converter for a class, with any type arguments. It also writes values of its subclasses, except where
         * the subclass itself is declared; a factory can serve those too.
         */
        public <T> Builder converter(Class<T> type, JsonConverter<T> converter) {
            return converter((Type) type, converter);
        }

        /**
         * Adds the converter for a type that is generic or only known at run time. A parameterized type stands for
         * exactly itself, and a class is treated as by {@link #converter(Class, JsonConverter)}.
         */
        public Builder converter(Type type, JsonConverter<?> converter) {
            return converterFactory(new Registration(type, converter));
        }

        /** Adds a factory, which is asked about each type that nothing before it in the chain has taken. */
        public Builder converterFactory(JsonConverterFactory factory) {
            factories.add(Objects.requireNonNull(factory, "factory"));
            return this;
        }

        /** Adds a customizer that sees each of the application's classes and enums. Customizers run in the order of adding. */
        public Builder contract(ContractCustomizer customizer) {
            customizers.add(Objects.requireNonNull(customizer, "customizer"));
            return this;
        }

        /**
         * Adds a customizer for a class. As with annotations, what it does to members holds in the subclasses too, but
         * its choice of constructor and subtypes does not.
         */
        public Builder contract(Class<?> type, ContractCustomizer customizer) {
            return contract(new ScopedCustomizer(type, customizer));
        }

        /**
         * Sets whether the classes that briskjson-processor generated are used, as they are by default. The JSON is the
         * same without them, so turn this off where a library brings some that are out of date. Generation at run time
         * is a matter of {@link JsonOptions#codeGeneration()}.
         */
        public Builder useGeneratedClasses(boolean use) {
            usesGenerated = use;
            return this;
        }

        /** Returns the serializer. */
        public JsonSerializer build() {
            return new JsonSerializer(this);
        }
    }
}
