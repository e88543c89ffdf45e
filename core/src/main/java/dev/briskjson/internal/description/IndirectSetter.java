package dev.briskjson.internal.description;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A setter that does more than use its member, as for a builder. An engine gives it its own fastest way to that member. */
public final class IndirectSetter implements Setter {
    /** Uses the member. A method without parameters gets no value, and one with two gets the halves of a {@code Map.Entry}. */
    @FunctionalInterface
    public interface Use {
        /** Returns what a method does, or null. */
        @Nullable
        Object call(Object target, @Nullable Object value) throws Throwable;
    }

    private final Member member;
    private final Function<Use, Setter> setting;

    /** Made on first use; a race only makes them twice. */
    private @Nullable Use byHandle;

    private @Nullable Setter general;

    /** The member has to be accessible already. */
    public IndirectSetter(Member member, Function<Use, Setter> setting) {
        this.member = member;
        this.setting = setting;
    }

    /** Returns what {@code wrap} makes of a setter, in such a way that its member stays known. */
    public static Setter around(Setter inner, UnaryOperator<Setter> wrap) {
        if (inner instanceof IndirectSetter indirect) {
            return new IndirectSetter(indirect.member, indirect.setting.andThen(wrap));
        }
        Member member = inner.setterMember();
        return member == null ? wrap.apply(inner) : new IndirectSetter(member, use -> wrap.apply(use::call));
    }

    public Member member() {
        return member;
    }

    public Setter through(Use use) {
        return setting.apply(use);
    }

    /** Returns the way to the member that always works. */
    public Use byHandle() {
        Use use = byHandle;
        if (use == null) {
            MethodHandle handle = handle();
            use = switch (handle.type().parameterCount()) {
                case 1 -> (target, value) -> (Object) handle.invokeExact(target);
                case 2 -> (target, value) -> (Object) handle.invokeExact(target, value);
                default ->
                    (target, value) -> {
                        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(value);
                        return (Object) handle.invokeExact(target, (Object) entry.getKey(), (Object) entry.getValue());
                    };
            };
            byHandle = use;
        }
        return use;
    }

    private MethodHandle handle() {
        try {
            MethodHandle handle = member instanceof Field field
                    ? MethodHandles.lookup().unreflectSetter(field)
                    : MethodHandles.lookup().unreflect((Method) member).asFixedArity();
            return handle.asType(MethodType.genericMethodType(handle.type().parameterCount()));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(member + " was accessible", e);
        }
    }

    @Override
    public void set(Object owner, @Nullable Object value) throws Throwable {
        Setter setter = general;
        if (setter == null) {
            setter = through(byHandle());
            general = setter;
        }
        setter.set(owner, value);
    }

    /** The JIT compiler takes what lambdas have captured for constants, and so inlines all the way to the member. */
    @Override
    public MethodHandle setterHandle() {
        return through(byHandle()).setterHandle();
    }
}
