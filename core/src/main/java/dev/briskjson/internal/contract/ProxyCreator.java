package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes objects of an interface that has only getters. */
final class ProxyCreator implements Creator.Invoker {
    private final Class<?> type;

    /** For each getter's name, the index of its value. */
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    private final List<Class<?>> valueTypes = new ArrayList<>();

    private ProxyCreator(Class<?> type) {
        this.type = type;
    }

    /** Gives the draft a creator if every abstract method of its interface is a member's getter. */
    static void offer(TypeDraft draft) {
        Class<?> type = draft.type();
        if (!type.isInterface() || !draft.description.sealedSubclasses().isEmpty() || draft.creator != null) {
            return;
        }
        ProxyCreator proxies = new ProxyCreator(type);
        List<Creator.Input> inputs = new ArrayList<>();
        for (MemberDraft member : draft.candidates) {
            Accessor getter = member.getters.isEmpty() ? null : member.getters.get(0);
            if (getter != null && Modifier.isAbstract(getter.modifiers())) {
                proxies.indexes.put(getter.name(), inputs.size());
                proxies.valueTypes.add(Types.raw(getter.type()));
                inputs.add(new Creator.Input(
                        member.javaName, getter.type(), List.of(), getter.access()::isNonNull, strictness(getter)));
            }
        }
        for (Method method : type.getMethods()) {
            boolean known = method.getParameterCount() == 0 && proxies.indexes.containsKey(method.getName());
            // A name with a hyphen is that of a getter for a value class, which a proxy could not answer.
            if (Modifier.isAbstract(method.getModifiers())
                    && (!known || method.getName().contains("-"))) {
                return;
            }
        }
        if (!inputs.isEmpty()) {
            draft.creator = new Creator(false, Modifier.PUBLIC, List.of(), inputs, proxies);
        }
    }

    @Override
    public boolean isAccessible() {
        return true;
    }

    @Override
    public MethodHandle handle() {
        try {
            return MethodHandles.lookup()
                    .bind(this, "invoke", MethodType.methodType(Object.class, Object[].class))
                    .asCollector(Object[].class, valueTypes.size())
                    .asType(MethodType.methodType(Object.class, valueTypes));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Object invoke(@Nullable Object[] values) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Getters(type, indexes, values));
    }

    /** Answers the getters, and compares like a record. */
    private static final class Getters implements InvocationHandler {
        private final Class<?> type;
        private final Map<String, Integer> indexes;
        private final @Nullable Object[] values;

        Getters(Class<?> type, Map<String, Integer> indexes, @Nullable Object[] values) {
            this.type = type;
            this.indexes = indexes;
            this.values = values;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (method.isDefault()) {
                // InvocationHandler.invokeDefault would refuse an interface that is not public.
                Class<?> owner = method.getDeclaringClass();
                ProxyCreator.class.getModule().addReads(owner.getModule());
                return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                        .unreflectSpecial(method, owner)
                        .asFixedArity()
                        .bindTo(proxy)
                        .invokeWithArguments(arguments == null ? new Object[0] : arguments);
            }
            Integer index = indexes.get(method.getName());
            if (index != null) {
                return values[index];
            }
            return switch (method.getName()) {
                case "hashCode" -> Arrays.hashCode(values);
                case "toString" -> type.getSimpleName() + Arrays.toString(values);
                default -> isEqual(Objects.requireNonNull(arguments)[0]);
            };
        }

        private boolean isEqual(@Nullable Object other) {
            return other != null
                    && Proxy.isProxyClass(other.getClass())
                    && Proxy.getInvocationHandler(other) instanceof Getters that
                    && type == that.type
                    && Arrays.equals(values, that.values);
        }
    }

    private static Strictness strictness(Accessor getter) {
        Strictness declared = getter.access().strictness();
        return declared.refusesNull() ? declared.whenAbsent(Strictness.Absence.REFUSED) : declared;
    }
}
