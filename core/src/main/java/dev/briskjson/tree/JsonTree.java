package dev.briskjson.tree;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTreeException;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.TokenWriter;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.stream.JsonWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value of any kind, and the ways to read it that {@link JsonNode} and {@link JsonElement} share.
 *
 * <pre>{@code
 * int quantity = order.get("lines").get(0).get("quantity").asInt();
 * String note = order.findAt("/shipping/note").flatMap(JsonNode::tryString).orElse("");
 * }</pre>
 *
 * <p>The {@code get}, {@code at} and {@code as} methods throw a {@link JsonTreeException} with the path where a value is
 * missing or of another kind. Their twins, {@code find} and {@code try}, return an empty Optional there. Nothing is
 * coerced: {@code "1"} is not a number, and the JSON {@code null} is a value that is present.
 *
 * @param <T> the type of this value and of those inside it
 */
public abstract sealed class JsonTree<T extends JsonTree<T>> permits JsonNode, JsonElement {
    JsonTree() {}

    /** Returns what kind of value this is. */
    public abstract JsonKind kind();

    /** Returns the path from the root to this value, as errors spell it: {@code $.lines[2].price}. */
    public abstract String path();

    /** Returns whether this is the JSON {@code null}. */
    public final boolean isNull() {
        return kind() == JsonKind.NULL;
    }

    /** Returns the number of members of an object, or of elements of an array. */
    public final int size() {
        if (kind() != JsonKind.OBJECT && kind() != JsonKind.ARRAY) {
            throw expected("an object or an array");
        }
        return count();
    }

    /** Returns the members of an object in their order. The map is unmodifiable, and does not follow later changes. */
    public final Map<String, T> members() {
        require(JsonKind.OBJECT);
        return listMembers();
    }

    /** Returns the elements of an array. The list is unmodifiable, and does not follow later changes. */
    public final List<T> elements() {
        require(JsonKind.ARRAY);
        List<T> elements = new ArrayList<>(count());
        for (int i = 0; i < count(); i++) {
            elements.add(get(i));
        }
        return Collections.unmodifiableList(elements);
    }

    /** Returns the member of an object that has exactly this name. */
    public final T get(String name) {
        T member = member(Objects.requireNonNull(name, "name"));
        if (member == null) {
            throw missing(name);
        }
        return member;
    }

    /** Returns the element of an array at an index, counted from 0. */
    public final T get(int index) {
        T element = element(index);
        if (element == null) {
            throw missing(index);
        }
        return element;
    }

    /** Returns the member with exactly this name, or else the last whose name differs only in case. */
    public final T getIgnoringCase(String name) {
        return findIgnoringCase(name).orElseThrow(() -> missing(name));
    }

    /**
     * Returns the value that a JSON Pointer (RFC 6901) such as {@code /lines/0/price} leads to from this one.
     *
     * @throws IllegalArgumentException if the pointer is malformed
     */
    public final T at(String pointer) {
        T value = self();
        for (String token : JsonPointer.tokens(pointer)) {
            int index = value.kind() == JsonKind.ARRAY ? JsonPointer.index(token) : -1;
            value = index < 0 ? value.get(token) : value.get(index);
        }
        return value;
    }

    /** Like {@link #get(String)}, but empty if this is not an object with that member. */
    public final Optional<T> find(String name) {
        return Optional.ofNullable(member(Objects.requireNonNull(name, "name")));
    }

    /** Like {@link #get(int)}, but empty if this is not an array with that element. */
    public final Optional<T> find(int index) {
        return Optional.ofNullable(element(index));
    }

    /** Like {@link #getIgnoringCase}, but empty if this is not an object with such a member. */
    public final Optional<T> findIgnoringCase(String name) {
        Optional<T> exact = find(name);
        if (exact.isPresent() || kind() != JsonKind.OBJECT) {
            return exact;
        }
        return listMembers().entrySet().stream()
                .filter(member -> member.getKey().equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .reduce((earlier, later) -> later);
    }

    /** Like {@link #at}, but empty if the pointer leads nowhere. */
    public final Optional<T> findAt(String pointer) {
        Optional<T> found = Optional.of(self());
        for (String token : JsonPointer.tokens(pointer)) {
            found = found.flatMap(
                    value -> value.kind() == JsonKind.ARRAY ? value.find(JsonPointer.index(token)) : value.find(token));
        }
        return found;
    }

    /** Returns the content of a string. For the JSON text of any value, see {@link #toString()}. */
    public final String asString() {
        require(JsonKind.STRING);
        return (String) scalar();
    }

    /** Returns a boolean. */
    public final boolean asBoolean() {
        require(JsonKind.BOOLEAN);
        return (Boolean) scalar();
    }

    /** Returns a number that is whole and fits an int; {@code 2.0} does, and {@code 2.5} does not. */
    public final int asInt() {
        return number(Numbers::toInt);
    }

    /** Returns a number that is whole and fits a long. */
    public final long asLong() {
        return number(Numbers::toLong);
    }

    /** Returns a number, correctly rounded. One that is too large for a double is an error. */
    public final double asDouble() {
        return number(Numbers::toDouble);
    }

    /** Returns a number exactly, with its scale. One whose exponent expands it past 1000 digits is an error. */
    public final BigDecimal asBigDecimal() {
        return number(Numbers::toDecimal);
    }

    /** Like {@link #asString()}, but empty where that fails. */
    public final Optional<String> tryString() {
        return kind() == JsonKind.STRING ? Optional.of(asString()) : Optional.empty();
    }

    /** Like {@link #asBoolean()}, but empty where that fails. */
    public final Optional<Boolean> tryBoolean() {
        return kind() == JsonKind.BOOLEAN ? Optional.of(asBoolean()) : Optional.empty();
    }

    /** Like {@link #asInt()}, but empty where that fails. */
    public final Optional<Integer> tryInt() {
        return tryNumber(Numbers::toInt);
    }

    /** Like {@link #asLong()}, but empty where that fails. */
    public final Optional<Long> tryLong() {
        return tryNumber(Numbers::toLong);
    }

    /** Like {@link #asDouble()}, but empty where that fails. */
    public final Optional<Double> tryDouble() {
        return tryNumber(Numbers::toDouble);
    }

    /** Like {@link #asBigDecimal()}, but empty where that fails. */
    public final Optional<BigDecimal> tryBigDecimal() {
        return tryNumber(Numbers::toDecimal);
    }

    /** Writes this as the writer's next value, in the writer's layout and within its depth limit. */
    public final void writeTo(JsonWriter writer) {
        TokenWriter.of(writer).produce(this::write);
    }

    /** Returns this value as compact JSON in UTF-8. */
    public final byte[] toBytes() {
        return Cursors.print(Cursors.UNLIMITED, null, this::write, Destination::toBytes);
    }

    /** Returns this value as compact JSON. Numbers keep their exact text. */
    @Override
    public final String toString() {
        return Cursors.print(Cursors.UNLIMITED, null, this::write, Destination::toText);
    }

    /**
     * Returns this value as JSON that is indented by two spaces.
     *
     * @throws dev.briskjson.error.JsonWriteException if it is nested deeper than the default of {@code limits.max-depth}
     */
    public final String toPrettyString() {
        return Cursors.print(Cursors.INDENTED, null, this::write, Destination::toText);
    }

    abstract T self();

    /** Returns the size of what is known to be an object or array. */
    abstract int count();

    /** Returns null unless this is an object with that member. */
    abstract @Nullable T member(String name);

    /** Returns null unless this is an array with that element. */
    abstract @Nullable T element(int index);

    /** Returns the members of what is known to be an object. */
    abstract Map<String, T> listMembers();

    /** Returns the String, the Boolean, or the bytes of the number that this is known to be. */
    abstract Object scalar();

    abstract void write(JsonOutput out);

    final void require(JsonKind kind) {
        if (kind() != kind) {
            throw expected(kind.phrase);
        }
    }

    final JsonTreeException missing(int index) {
        require(JsonKind.ARRAY);
        return new JsonTreeException("an array of size " + count() + " has no element", path() + JsonPath.index(index));
    }

    private JsonTreeException missing(String name) {
        require(JsonKind.OBJECT);
        return new JsonTreeException("the member is missing", path() + JsonPath.member(name));
    }

    private JsonTreeException expected(String what) {
        return new JsonTreeException("expected " + what + " but found " + kind().phrase, path());
    }

    private <N> N number(Function<byte[], N> conversion) {
        require(JsonKind.NUMBER);
        try {
            return conversion.apply((byte[]) scalar());
        } catch (JsonReadException e) {
            throw new JsonTreeException(e.reason(), path());
        }
    }

    private <N> Optional<N> tryNumber(Function<byte[], N> conversion) {
        try {
            return kind() == JsonKind.NUMBER ? Optional.of(conversion.apply((byte[]) scalar())) : Optional.empty();
        } catch (JsonReadException doesNotFit) {
            return Optional.empty();
        }
    }
}
