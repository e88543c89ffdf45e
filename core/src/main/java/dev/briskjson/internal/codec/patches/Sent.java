package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.contract.JavaMember;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values that a patch sets, for validation to see. */
public sealed interface Sent {
    Sent NOTHING = new Several(List.of());

    /** A value that replaces another. */
    record Whole(@Nullable Object value) implements Sent {}

    /** Some members of an object. {@code checkedBy} takes the checks that have to wait for the target. */
    record Members(Class<?> owner, Map<JavaMember, Sent> members, Consumer<LateChecks> checkedBy) implements Sent {}

    /** Checks the values that only applying the patch gives. */
    interface LateChecks {
        /** Checks the new value of a member into which the patch has merged. */
        List<Broken> ofMerged(JavaMember member, @Nullable Object value);

        /** Checks an object that the patch has made from nothing. */
        List<Broken> ofCreated(Object object);
    }

    /** A broken constraint, with the Java name of its member; that is empty for one on the whole object. */
    record Broken(String member, String message) {}

    /** Some entries of a map. Those that are removed are not among them. */
    record Entries(Map<Object, Sent> entries) implements Sent {}

    /** The same JSON as each class of a union reads it, where only the target tells which class counts. */
    record Several(List<Sent> readings) implements Sent {}
}
