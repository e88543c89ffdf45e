package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has another library write a member, unless one of our own rules leaves it out. */
final class HandedWriter implements MemberWriter {
    private final String name;
    private final Property.Source source;
    private final Handover.Writer foreign;
    private final @Nullable Predicate<@Nullable Object> omitted;

    /** Set, if at all, before the plan is made. */
    private boolean more;

    HandedWriter(
            String name,
            Property.Source source,
            Handover.Writer foreign,
            @Nullable Predicate<@Nullable Object> omitted) {
        this.name = name;
        this.source = source;
        this.foreign = foreign;
        this.omitted = omitted;
    }

    /** Tells each of these among some writers whether the next is one too, and is sure to be called. */
    static void link(List<MemberWriter> writers) {
        for (int i = 1; i < writers.size(); i++) {
            if (writers.get(i - 1) instanceof HandedWriter first && writers.get(i) instanceof HandedWriter next) {
                first.more = next.source.condition() == null && next.omitted == null;
            }
        }
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            Predicate<Object> condition = source.condition();
            boolean leftOut = (condition != null && !condition.test(owner))
                    || (omitted != null && omitted.test(source.getter().get(owner)));
            return leftOut ? separator : foreign.write(out, owner, separator, more);
        } catch (Throwable thrown) {
            throw name.isEmpty() ? WriteFailure.inStep(thrown, owner, "") : WriteFailure.inMember(thrown, owner, name);
        }
    }
}
