package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.text.OutOfLine;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves the first few objects of a class by plain reflection, so that a class that is hardly used costs no {@link DirectCalls}. */
final class FirstCalls extends Calls {
    private final List<@Nullable Member> members;
    private final boolean setting;
    private final Calls general;
    private final int limit;

    /** For each member. Threads may lose each other's counts, which only delays the switch. */
    private final int[] counts;

    FirstCalls(List<@Nullable Member> members, boolean setting, Calls general, int limit) {
        this.members = members;
        this.setting = setting;
        this.general = general;
        this.limit = limit;
        counts = new int[members.size()];
    }

    @Override
    public synchronized Calls lasting() {
        Calls direct = successor;
        if (direct == null) {
            direct = Definition.of(this);
            successor = direct;
        }
        return direct;
    }

    @Override
    public @Nullable Object call(int number, Object target, @Nullable Object value) throws Throwable {
        Calls direct = successor;
        if (direct != null) {
            return direct.call(number, target, value);
        } else if (counts[number]++ >= limit) {
            return lasting().call(number, target, value);
        }
        Member member = members.get(number);
        if (member == null || !((AccessibleObject) member).trySetAccessible()) {
            return general.call(number, target, value);
        }
        try {
            return reflect(member, target, value);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    private @Nullable Object reflect(Member member, Object target, @Nullable Object value)
            throws ReflectiveOperationException {
        if (member instanceof Constructor<?> constructor) {
            return constructor.newInstance((Object[]) target);
        } else if (member instanceof Method method) {
            // One call for all, since the JIT compiler copies much of the JDK into each.
            return method.invoke(
                    target, Modifier.isStatic(method.getModifiers()) ? (Object[]) target : arguments(method, value));
        } else if (setting) {
            ((Field) member).set(target, value);
            return null;
        }
        return ((Field) member).get(target);
    }

    private static @Nullable Object[] arguments(Method method, @Nullable Object value) {
        if (method.getParameterCount() == 2 && value instanceof Map.Entry<?, ?> entry) {
            return new @Nullable Object[] {entry.getKey(), entry.getValue()};
        }
        return method.getParameterCount() == 1 ? new @Nullable Object[] {value} : new Object[0];
    }

    /** Inlined, the writing of a class file would occupy the JIT compiler just when an application's own paths wait for it. */
    @SuppressWarnings("serial")
    private static final class Definition extends OutOfLine {
        static Calls of(FirstCalls early) {
            return DirectCalls.to(early.members, early.setting, early.general);
        }
    }
}
