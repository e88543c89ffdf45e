package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has another library write a member, unless one of our own rules leaves it out. */
final class HandedWriter implements MemberWriter {
    private final String name;
    private final Property.Source source;
    private final Handover.Writer foreign;
    private final @Nullable Predicate<@Nullable Object> omitted;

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

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            Predicate<Object> condition = source.condition();
            boolean leftOut = (condition != null && !condition.test(owner))
                    || (omitted != null && omitted.test(source.getter().get(owner)));
            return leftOut ? separator : foreign.write(out, owner, separator);
        } catch (Throwable thrown) {
            throw name.isEmpty() ? WriteFailure.inStep(thrown, owner, "") : WriteFailure.inMember(thrown, owner, name);
        }
    }
}
