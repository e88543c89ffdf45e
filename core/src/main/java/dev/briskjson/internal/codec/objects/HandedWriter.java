package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has Jackson write a member, unless one of our own rules leaves it out. */
record HandedWriter(
        String name,
        Property.Source source,
        Handover.Writer jackson,
        @Nullable Predicate<@Nullable Object> omitted) implements ValueWriter {

    /** Holds the place of a member that an earlier writer has written. */
    private static final MemberWriter DONE = (out, owner, separator) -> separator;

    /** Finds the members among some writers that follow each other and always go to Jackson. It has the first write them all. */
    static void joinRuns(List<MemberWriter> writers) {
        int start = 0;
        while (start < writers.size()) {
            List<Handover.Writer> run = new ArrayList<>();
            for (MemberWriter writer : writers.subList(start, writers.size())) {
                if (!(writer instanceof HandedWriter handed)
                        || handed.source.condition() != null
                        || handed.omitted != null) {
                    break;
                }
                run.add(handed.jackson);
            }
            if (run.size() > 1) {
                Collections.fill(writers.subList(start, start + run.size()), DONE);
                writers.set(start, run.get(0).before(run.subList(1, run.size()))::write);
            }
            start += run.size() + 1;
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
        return omitted != null && omitted.test(value) ? separator : jackson.write(out, owner, separator);
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return WriteFailure.inMemberIfNamed(thrown, owner, name);
    }
}
