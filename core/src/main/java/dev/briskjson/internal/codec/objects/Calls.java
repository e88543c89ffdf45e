package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.MemberCall;
import java.lang.reflect.Member;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The getters of one class, or its setters and its creator, by number. */
public abstract class Calls {
    /** The {@link #lasting} calls, once these have given way to them. */
    protected volatile @Nullable Calls successor;

    /** Returns the calls that serve in the long run, and makes them if need be. */
    public Calls lasting() {
        return this;
    }

    /**
     * Uses one of them, and throws what the user's code throws.
     *
     * @param target the object; for a creator, the array of its arguments
     * @param value what a setter takes; a {@code Map.Entry} for one that takes a key too
     * @return what a getter or creator gives, boxed
     */
    public abstract @Nullable Object call(int number, Object target, @Nullable Object value) throws Throwable;

    /** Finds a faster way to members than method handles. */
    @FunctionalInterface
    public interface Shortcut {
        Shortcut NONE = (members, setting, general) -> general;

        /** {@code members} has null for each number that only {@code general} can serve. */
        Calls to(List<@Nullable Member> members, boolean setting, Calls general);

        /** Returns a function that does what {@code call} does. */
        default Function<Object, @Nullable Object> to(MemberCall call) {
            Member member = call.member();
            if (member == null) {
                return call;
            }
            boolean isCreator = call.isCreator();
            Calls calls = to(List.of(member), false, new Calls() {
                @Override
                public @Nullable Object call(int number, Object target, @Nullable Object value) {
                    return call.apply(isCreator ? ((Object[]) target)[0] : target);
                }
            });
            return value -> {
                try {
                    return calls.call(0, isCreator ? new Object[] {value} : value, null);
                } catch (Throwable thrown) {
                    throw Handles.unchecked(thrown);
                }
            };
        }
    }
}
