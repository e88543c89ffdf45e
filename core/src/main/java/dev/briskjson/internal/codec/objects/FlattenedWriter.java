package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the members of a member into their grandparent. */
final class FlattenedWriter implements ValueWriter {
    private final Property.Source source;
    private final Getter getter;

    /** Null if the member is declared as Object. */
    final @Nullable ObjectCodec declared;

    private final Function<Class<?>, ObjectCodec> forSubclass;
    /** Writes the member where its value is of a subclass, if it was Jackson that flattened it. */
    private final Handover.@Nullable Writer foreign;

    private final Map<Class<?>, ObjectCodec> subclasses = new ConcurrentHashMap<>();

    FlattenedWriter(
            Property.Source source,
            @Nullable ObjectCodec declared,
            Function<Class<?>, ObjectCodec> forSubclass,
            Handover.@Nullable Writer foreign) {
        this.foreign = foreign;
        this.source = source;
        this.declared = declared;
        this.forSubclass = forSubclass;
        getter = source.getter();
    }

    @Override
    public @Nullable Getter sureGetter() {
        return source.condition() == null ? getter : null;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            Predicate<Object> condition = source.condition();
            return writeValue(
                    out, owner, condition == null || condition.test(owner) ? getter.get(owner) : null, separator);
        } catch (Throwable thrown) {
            throw failure(thrown, owner);
        }
    }

    @Override
    public int writeValue(JsonOutput out, Object owner, @Nullable Object value, int separator) {
        if (value == null) {
            return separator;
        }
        if (foreign != null && declared != null && value.getClass() != declared.plan.type()) {
            return foreign.write(out, owner, separator);
        }
        ObjectCodec codec = declared != null && (value.getClass() == declared.plan.type() || declared.isProxyFor(value))
                ? declared
                : subclasses.computeIfAbsent(value.getClass(), forSubclass);
        return codec.writeMembers(out, value, separator);
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return WriteFailure.inStep(thrown, owner, "");
    }
}
