package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import java.lang.reflect.Member;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts a value by one call of the application's code, such as a {@code @JsonValue} getter. An engine may make that call directly.
 *
 * @param member the field, method or constructor, or null if {@code general} does more than use it
 * @param isCreator whether the value is the member's argument, and not its owner
 */
public record MemberCall(@Nullable Member member, boolean isCreator, Function<Object, @Nullable Object> general)
        implements Function<Object, @Nullable Object> {
    public static MemberCall of(Getter getter) {
        return new MemberCall(getter.getterMember(), false, owner -> Handles.get(getter, owner));
    }

    /** The creator takes one value. A factory method may give null. */
    public static MemberCall of(Creator creator) {
        return new MemberCall(creator.invoker().member(), true, value -> Handles.create(creator.invoker(), value));
    }

    @Override
    public @Nullable Object apply(Object value) {
        return general.apply(value);
    }
}
