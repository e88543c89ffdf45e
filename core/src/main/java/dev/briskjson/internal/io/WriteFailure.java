package dev.briskjson.internal.io;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A write error on its way up. Writing keeps no track of the path: each object and array adds its step as this passes,
 * and {@link #complete()} makes the exception that users see.
 */
public final class WriteFailure extends JsonWriteException {
    private final String reason;
    private final boolean mayBeCycle;

    /** Innermost first. */
    private final List<String> steps = new ArrayList<>();

    private final List<@Nullable Object> owners = new ArrayList<>();

    private WriteFailure(String reason, @Nullable Throwable cause, boolean mayBeCycle) {
        super(reason, JsonPath.ROOT, cause);
        this.reason = reason;
        this.mayBeCycle = mayBeCycle;
    }

    /** Returns the failure for a value that has no JSON form. */
    public static WriteFailure of(String reason) {
        return new WriteFailure(reason, null, false);
    }

    public static WriteFailure of(String reason, Throwable cause) {
        return new WriteFailure(reason, cause, false);
    }

    /** Returns the failure for a value that is not of its declared type. */
    public static WriteFailure misplaced(Class<?> actual, Class<?> declared) {
        return of("found a " + actual.getTypeName() + " where a " + declared.getTypeName() + " is declared");
    }

    public static WriteFailure notAKey(Class<?> type) {
        return of(type.getTypeName() + " cannot be a map key; give it @JsonValue, or register a JsonKeyConverter");
    }

    /** Returns the failure for nesting that does not end. If an owner repeats on the way up, that is reported. */
    public static WriteFailure endless(String reason, @Nullable Object innermost) {
        WriteFailure failure = new WriteFailure(reason, null, true);
        failure.add(innermost, "");
        return failure;
    }

    public static WriteFailure tooDeep(JsonOptions options, @Nullable Object innermost) {
        return endless(
                "the value is nested deeper than " + options.maxDepth() + " levels (limits.max-depth)", innermost);
    }

    /** Returns what to throw for a failure in a member of {@code owner}. */
    public static RuntimeException inMember(Throwable thrown, @Nullable Object owner, String name) {
        return inStep(thrown, owner, JsonPath.member(name));
    }

    /** Like {@link #inMember}, where an empty name stands for a member that has none, such as a flattened one. */
    public static RuntimeException inMemberIfNamed(Throwable thrown, Object owner, String name) {
        return inStep(thrown, owner, name.isEmpty() ? "" : JsonPath.member(name));
    }

    /** Returns what to throw for a failure in an element of {@code owner}. */
    public static RuntimeException inElement(Throwable thrown, @Nullable Object owner, long index) {
        return inStep(thrown, owner, JsonPath.index(index));
    }

    /** Returns what to throw for a failure at the given step, which may be empty, below {@code owner}. */
    public static RuntimeException inStep(Throwable thrown, @Nullable Object owner, String step) {
        if (thrown instanceof JsonDefinitionException || thrown instanceof StreamFailure) {
            return (RuntimeException) thrown;
        }
        WriteFailure failure;
        if (thrown instanceof WriteFailure known) {
            failure = known;
        } else if (thrown instanceof StackOverflowError) {
            failure = endless("the value is nested too deeply for the stack; lower limits.max-depth", null);
        } else if (thrown instanceof Error error) {
            throw error;
        } else {
            failure = of("getting the value failed with " + thrown.getClass().getName(), thrown);
        }
        failure.add(owner, step);
        return failure;
    }

    /** Names {@code culprit} in an exception that is not already one of ours. */
    public static RuntimeException blaming(String culprit, RuntimeException thrown) {
        boolean ours = thrown instanceof WriteFailure
                || thrown instanceof JsonDefinitionException
                || thrown instanceof StreamFailure;
        return ours ? thrown : of(culprit + " failed with " + thrown.getClass().getName(), thrown);
    }

    /** Returns what the user should see for anything that writing threw. */
    public static RuntimeException complete(Throwable thrown) {
        RuntimeException known = inStep(thrown, null, "");
        return known instanceof WriteFailure failure ? failure.complete() : known;
    }

    private void add(@Nullable Object owner, String step) {
        steps.add(step);
        owners.add(owner);
    }

    private JsonWriteException complete() {
        IdentityHashMap<Object, Integer> firstSeen = new IdentityHashMap<>();
        List<String> path = new ArrayList<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Object owner = owners.get(i);
            Integer earlier = mayBeCycle && owner != null ? firstSeen.putIfAbsent(owner, path.size()) : null;
            if (earlier != null && earlier < path.size()) {
                String target = JsonPath.join(JsonPath.ROOT, path.subList(0, earlier));
                return new JsonWriteException(
                        "found a cycle (write.cycles): the value of " + target + " appears again",
                        JsonPath.join(JsonPath.ROOT, path),
                        null);
            }
            if (!steps.get(i).isEmpty()) {
                path.add(steps.get(i));
            }
        }
        return new JsonWriteException(reason, JsonPath.join(JsonPath.ROOT, path), getCause());
    }

    /** The target stream failed, as opposed to some stream that a getter used. */
    static final class StreamFailure extends UncheckedIOException {
        StreamFailure(IOException cause) {
            super(cause);
        }
    }
}
