package dev.briskjson.jackson.internal.resolved;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.error.JsonReadException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

    /**
     * Returns this for a copy of the mapper that consults one serializer.
     *
     * @throws IllegalStateException if the mapper cannot be copied
     */
    Dialect intercepted(Interception hooks);

    /** Returns Jackson's mapper. */
    Object mapper();

    /** Returns the properties of the serializer or deserializer for a class. */
    List<Object> propertiesOf(Object converter);

    /** Returns a property that is written under another name, or null if its class cannot be copied. */
    @Nullable
    Object renamed(Object property, String name);

    /** Returns whether a deserializer may meet an id that stands for an object which comes later. */
    boolean usesObjectIds(Object deserializer);

    /** Returns whether the mapper was told to take or refuse some kind of value for a class, beyond what its features say. */
    boolean hasOwnCoercions(Class<?> type, Object deserializer);

    /** Returns whether a property is read under a view. */
    boolean isReadIn(Object property, Class<?> view);

    /** Opens a generator without indentation. It has the context of {@code sharing}, or else a new one. */
    Output output(OutputStream target, @Nullable Class<?> view, @Nullable Output sharing) throws Exception;

    /** Opens a generator that writes standard JSON whatever the mapper says, with the context of {@code sharing}. */
    Output plainOutput(OutputStream target, Output sharing) throws Exception;

    /** Opens a parser, with the context of {@code sharing} or else a new one. */
    Input input(InputStream source, @Nullable Class<?> view, @Nullable Input sharing) throws Exception;

    @Nullable
    Object read(byte[] document, Type type, @Nullable Class<?> view) throws Exception;

    /** Tells Jackson the type only of a container, as Spring does. */
    byte[] write(@Nullable Object value, Type type, @Nullable Class<?> view) throws Exception;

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
     * @param idProperty the member that holds the object id, or null
     */
    record ClassFacts(
            @Nullable List<String> order,
            boolean isSorted,
            boolean declaresInclusion,
            JsonIgnoreProperties.Value ignored,
            Predicate<String> ignoresField,
            @Nullable String idProperty) {}

    /**
     * What the mapper knows of a property.
     *
     * @param accessor its field or method, or null
     * @param isNamed tells whether an annotation on it gives its name
     * @param unwrapping renames the members of an unwrapped value; null for any other
     */
    record MemberFacts(
            String name,
            Type type,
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

    /** An object or array that is open in a parser or generator, at one of its members or elements. */
    record Level(
            boolean isArray,
            @Nullable Object owner,
            @Nullable String name,
            int index) {}

    /** A generator with its context. */
    interface Output {
        void start(boolean isArray, @Nullable Object owner) throws Exception;

        void name(String name) throws Exception;

        /** Writes null, a String, a Boolean, a Long, a Double, a BigInteger or a BigDecimal. */
        void scalar(@Nullable Object value) throws Exception;

        /** Writes JSON text as it is and returns true, unless the generator would have laid it out or escaped it otherwise. */
        boolean wroteRaw(String json) throws Exception;

        /** Says whose members or elements the innermost level holds. */
        void owner(@Nullable Object owner);

        /** Returns Jackson's object for the innermost level. */
        Object level();

        /** Returns the open levels, outermost first, each at the value that is due or under way. */
        List<Level> levels();

        int depth();

        /** Returns what the generator would write before a value, or 0. */
        int separator();

        /** Returns the stream that the generator writes to, if it has one. */
        @Nullable
        Object stream();

        boolean hasGeneratorOf(Output other);

        @Nullable
        Class<?> view();

        /** Writes a value by the serializer of its class, as it is for a property if there is one. */
        void byClass(Object value, @Nullable Object property, @Nullable Object typeSerializer) throws Exception;

        /** Writes the type id and {@code bracket}, which is 0 for a scalar. Returns what {@link #endTyped} takes. */
        Object startTyped(Object typeSerializer, Object value, int bracket) throws Exception;

        void endTyped(Object typeSerializer, Object started) throws Exception;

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

        /** Returns a name in the form that {@link #passName} takes. */
        Object nameToExpect(String name);

        /** Moves past a name to its value. The name may also be another than the expected one. */
        void passName(Object expected) throws Exception;

        /** Returns whether the parser takes its bytes straight from this stream, so that {@link #dropUnread} reaches them all. */
        boolean readsStraightFrom(InputStream source);

        /** Finishes the current token, and forgets the bytes that were fetched beyond it. */
        void dropUnread() throws Exception;

        /** Returns the number that both Jacksons give the current token. */
        int tokenId();

        /** Returns the current name or scalar as text. */
        String text() throws Exception;

        /** Returns the object of an embedded token, such as the bytes in a tree. */
        @Nullable
        Object embedded() throws Exception;

        /** Says whose members or elements the innermost level holds. */
        void owner(@Nullable Object owner);

        /** Returns Jackson's object for the level that the current value stands in. */
        Object level();

        /** Returns the index of the current value in its level. */
        int index();

        /** Returns the levels around the current value, outermost first. */
        List<Level> levels();

        int depth();

        /** Returns whether the parser is at the last token of the value with this index, in a level of this depth. */
        boolean isAtEndOf(int depth, int index);

        @Nullable
        Class<?> view();

        /** Returns what the context holds for the length of a document, having made it if need be. */
        <T> T kept(Class<T> kind, Supplier<T> first);

        /** Makes this the parser of its context, which several may share. */
        void resume();

        /** Returns Jackson's exception for our refusal of the current value. */
        Exception refusal(JsonReadException ours);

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
