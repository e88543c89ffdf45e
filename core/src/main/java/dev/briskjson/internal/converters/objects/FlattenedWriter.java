package dev.briskjson.internal.converters.objects;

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
final class FlattenedWriter implements MemberWriter {
    private final Property.Source source;
    private final Getter getter;

    /** Null if the member is declared as Object. */
    private final @Nullable ObjectCodec declared;

    private final Function<Class<?>, ObjectCodec> forSubclass;
    private final Map<Class<?>, ObjectCodec> subclasses = new ConcurrentHashMap<>();

    FlattenedWriter(
            Property.Source source, @Nullable ObjectCodec declared, Function<Class<?>, ObjectCodec> forSubclass) {
        this.source = source;
        this.declared = declared;
        this.forSubclass = forSubclass;
        getter = source.getter();
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        try {
            Predicate<Object> condition = source.condition();
            Object value = condition == null || condition.test(owner) ? getter.get(owner) : null;
            if (value == null) {
                return separator;
            }
            ObjectCodec codec =
                    declared != null && (value.getClass() == declared.plan.type() || declared.isProxyFor(value))
                            ? declared
                            : subclasses.computeIfAbsent(value.getClass(), forSubclass);
            return codec.writeMembers(out, value, separator);
        } catch (Throwable thrown) {
            throw WriteFailure.inStep(thrown, owner, "");
        }
    }
}
