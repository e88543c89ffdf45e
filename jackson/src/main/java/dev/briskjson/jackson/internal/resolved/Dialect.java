package dev.briskjson.jackson.internal.resolved;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.jackson.internal.OwnDecisions;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The calls into one mapper, which differ between Jackson 2 and 3 in their types. Serializers, deserializers and
 * properties are Jackson's own objects. Any call may throw what Jackson or the application's code throws.
 */
public interface Dialect {
    /** Returns the serializer of a type, as it is for a property if there is one. */
    Object serializer(Type type, @Nullable Object property) throws Exception;

    Object deserializer(Type type, @Nullable Object property) throws Exception;

    Object keySerializer(Type type) throws Exception;

    Object keyDeserializer(Type type) throws Exception;

    @Nullable
    Object typeSerializer(Type type) throws Exception;

    @Nullable
    Object typeDeserializer(Type type) throws Exception;

    /** Returns the name that a type serializer writes for a class. */
    @Nullable
    String typeId(Object typeSerializer, Class<?> type);

    boolean isEmpty(Object serializer, Object value);

    /** Returns what a {@code NullValueProvider} puts in the place of null. */
    @Nullable
    Object nullValue(Object provider) throws Exception;

    boolean hasMixin(Class<?> type);

    ClassFacts classFacts(Type type);

    MemberFacts memberFacts(Object property);

    /** Returns the names of a class that nobody gave, but that come from names in Java. Jackson introspects it again for that. */
    Set<String> implicitNames(Type type);

    /** Returns whether a module or an annotation on a class has its own way to read it. No deserializer is built. */
    boolean hasOwnReader(Type type);

    /** Returns the annotations of an {@code AnnotatedMember}, with those of mixins and of the property's other parts. */
    List<Annotation> annotations(Object member);

    /** Returns this with {@link Deferred} deserializers for the classes of members, if the mapper allows that. */
    Dialect shallow();

    /** Returns this for a copy of the mapper, which follows these decisions and has each type checked before it serves that. */
    Dialect guarded(OwnDecisions decisions, Consumer<Type> check);

    /** Returns whether a property is read under a view. */
    boolean isReadIn(Object property, Class<?> view);

    /** Opens a generator, without indentation, and a context. */
    Output output(OutputStream target, @Nullable Class<?> view) throws Exception;

    /** Opens a parser, which takes comments and trailing commas, and a context. */
    Input input(InputStream source, @Nullable Class<?> view) throws Exception;

    /** Copies a document through a parser that is as lenient as the mapper's, and so makes it standard JSON. */
    byte[] standardised(byte[] document) throws Exception;

    /** Returns what one of Jackson's exceptions says, or null for any other. */
    @Nullable
    Complaint complaint(Throwable failure);

    /** Returns whether an annotation says which values are written. Both Jacksons share it. */
    static boolean isDeclared(JsonInclude.@Nullable Value inclusion) {
        return inclusion != null && inclusion.getValueInclusion() != JsonInclude.Include.USE_DEFAULTS;
    }

    /**
     * What the annotations on a class say, as the mapper sees them.
     *
     * @param order the names that are to come first, or null
     * @param ignoresField tells by a field's name whether it is ignored
     */
    record ClassFacts(
            @Nullable List<String> order,
            boolean isSorted,
            boolean declaresInclusion,
            JsonIgnoreProperties.Value ignored,
            Predicate<String> ignoresField) {}

    /**
     * What the mapper knows of a property.
     *
     * @param accessor its field or method, or null
     * @param isNamed tells whether an annotation on it gives its name
     * @param unwrapping renames the members of an unwrapped value; null for any other
     */
    record MemberFacts(
            String name,
            @Nullable Member accessor,
            List<Annotation> annotations,
            BooleanSupplier isNamed,
            List<String> aliases,
            boolean required,
            @Nullable Integer index,
            boolean declaresInclusion,
            @Nullable UnaryOperator<String> unwrapping) {}

    /**
     * One of Jackson's exceptions.
     *
     * @param steps the path to the place, each in the form that ours has
     */
    record Complaint(boolean aboutDefinition, boolean aboutSyntax, List<String> steps, int line, int column) {}

    /** A generator with its context. */
    interface Output {
        /** Starts an object for the members of this owner or, without one, an array. */
        void open(@Nullable Object owner) throws Exception;

        /** Lets the open object take the members of this owner too, unless the generator refuses a name that repeats. */
        boolean goesOnWith(Object owner);

        /** Ends what was started last. */
        void end() throws Exception;

        void value(Object serializer, @Nullable Object typeSerializer, Object value) throws Exception;

        /** Writes a key, and null as its value. */
        void key(Object serializer, Object key) throws Exception;

        void member(Object property, Object owner) throws Exception;

        void flush() throws Exception;

        void close() throws Exception;
    }

    /** A parser with its context. Each call that reads finds the parser at the first token of a value. */
    interface Input {
        /** Moves on by some tokens. */
        void advance(int tokens) throws Exception;

        int depth();

        boolean refusesRepeatedNames();

        @Nullable
        Object value(Object deserializer, @Nullable Object typeDeserializer) throws Exception;

        @Nullable
        Object key(Object deserializer, String name) throws Exception;

        @Nullable
        Object member(Object property) throws Exception;

        /** Reads a value into its owner, and returns the owner or the builder that takes its place. */
        Object memberOf(Object property, Object owner, boolean isBuilder) throws Exception;

        /** Returns the argument for a creator's property that the input does not have. */
        @Nullable
        Object absent(Object property) throws Exception;

        /** Fails if an object id was used and never defined. */
        void requireResolved() throws Exception;

        void close() throws Exception;
    }
}
