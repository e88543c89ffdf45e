package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.JavaMember;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows which classes are changed in place, and what stands behind a proxy. */
final class Beans {
    /** For a proxy of Hibernate's: the methods that lead to its entity. */
    private static final ClassValue<List<Method>> WAY_TO_ENTITY = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            for (Class<?> each : Types.hierarchy(type)) {
                if (each.getName().equals("org.hibernate.proxy.HibernateProxy")) {
                    try {
                        Method initializer = each.getMethod("getHibernateLazyInitializer");
                        return List.of(initializer, initializer.getReturnType().getMethod("getImplementation"));
                    } catch (NoSuchMethodException e) {
                        throw Definitions.failure(type.getName(), "looking behind Hibernate's proxy", e);
                    }
                }
            }
            return List.of();
        }
    };

    private Beans() {}

    /**
     * A class is a bean if its creator takes nothing. So is an entity that is read through a constructor with arguments, but also has
     * one without, and setters: Lombok's and Kotlin's have both.
     */
    static boolean isBean(Plan plan, PatchedMember[] members) {
        Class<?> type = plan.type();
        if (plan.fillsInPlace()) {
            return true;
        } else if (type.isRecord()
                || isDataClass(type)
                || Stream.of(type.getDeclaredConstructors()).allMatch(each -> each.getParameterCount() > 0)) {
            return false;
        }
        return Stream.of(members).allMatch(member -> member.slot.parameter < 0 || setterOf(member) != null);
    }

    private static boolean isDataClass(Class<?> type) {
        return Kotlin.compiled(type)
                && Stream.of(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().startsWith("component1"));
    }

    /** Returns what sets a member that is read as a parameter, or null. */
    static @Nullable Setter setterOf(PatchedMember member) {
        JavaMember declared = member.property.declaration();
        Class<?> type = Types.raw(member.property.type());
        for (Accessor setter : declared.setters) {
            if (Types.raw(setter.type()).isAssignableFrom(type)) {
                return setter.access().setter();
            }
        }
        Accessor field = declared.field;
        return field != null
                        && !Modifier.isFinal(field.modifiers())
                        && Types.raw(field.type()).isAssignableFrom(type)
                ? field.access().setter()
                : null;
    }

    /** Returns the entity behind a proxy, loaded, and any other object as it is. A field that was set on the proxy would be lost. */
    static Object behindProxy(Object value) {
        Object reached = value;
        for (Method step : WAY_TO_ENTITY.get(value.getClass())) {
            try {
                reached = step.invoke(reached);
            } catch (ReflectiveOperationException e) {
                throw Handles.unchecked(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
        return reached;
    }
}
