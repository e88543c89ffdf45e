package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a member, unless one of our own rules leaves it out.
 *
 * @param more whether the next writer is one of these too, and is sure to call Jackson
 */
record HandedWriter(
        String name,
        Property.Source source,
        Handover.Writer jackson,
        @Nullable Predicate<@Nullable Object> omitted,
        boolean more)
        implements ValueWriter {
    /** Tells each of these among some writers what comes next. */
    static void link(List<MemberWriter> writers) {
        for (int i = 1; i < writers.size(); i++) {
            if (writers.get(i - 1) instanceof HandedWriter first
                    && writers.get(i) instanceof HandedWriter next
                    && next.source.condition() == null
                    && next.omitted == null) {
                writers.set(i - 1, new HandedWriter(first.name, first.source, first.jackson, first.omitted, true));
            }
        }
    }

    @Override
    public @Nullable Getter sureGetter() {
        return null;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            Predicate<Object> condition = source.condition();
            return condition != null && !condition.test(owner)
                    ? separator
                    : writeValue(
                            out, owner, omitted == null ? null : source.getter().get(owner), separator);
        } catch (Throwable thrown) {
            throw failure(thrown, owner);
        }
    }

    @Override
    public int writeValue(JsonOutput out, Object owner, @Nullable Object value, int separator) {
        return omitted != null && omitted.test(value) ? separator : jackson.write(out, owner, separator, more);
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return name.isEmpty() ? WriteFailure.inStep(thrown, owner, "") : WriteFailure.inMember(thrown, owner, name);
    }
}
