package dev.briskjson.internal.reflection;

import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.kotlin.KotlinClass;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the constructors and factories of a Kotlin class. */
final class KotlinCreators {

    private KotlinCreators() {}

    /** Returns what Kotlin makes of a creator in Java. */
    static Creator adapt(Creator plain, Executable target, KotlinClass owner) {
        Field instance = owner.instance();
        if (instance != null && target instanceof Constructor<?>) {
            return new Creator(
                    true,
                    plain.modifiers(),
                    plain.annotations(),
                    List.of(),
                    new HandleInvoker(instance, () -> getter(instance)));
        }
        for (KotlinClass.Maker maker : owner.creators()) {
            // An inner or local class takes more than it declares.
            if (maker.target().equals(target) && maker.arguments().size() == target.getParameterCount()) {
                return describe(maker, owner);
            }
        }
        // An overload that the compiler has added has copies of the annotations.
        boolean isCopy = owner.creators().stream()
                .anyMatch(maker ->
                        maker.withDefaults() != null && maker.target().getName().equals(target.getName()));
        if (!isCopy) {
            return plain;
        }
        List<Creator.Input> inputs = plain.parameters().stream()
                .map(each -> new Creator.Input(each.name(), each.type(), List.of(), each.nonNull()))
                .toList();
        return new Creator(plain.isConstructor(), plain.modifiers(), List.of(), inputs, plain.invoker());
    }

    /** Returns those that Java does not count: a value class's constructor, and a marked function of the companion. */
    static List<Creator> hiddenFromJava(Class<?> type, KotlinClass owner) {
        return owner.creators().stream()
                .filter(maker -> maker.target() instanceof Method method
                        && (maker.isPrimary()
                                || (method.getDeclaringClass() != type
                                        && method.isAnnotationPresent(JsonConstructor.class))))
                .map(maker -> describe(maker, owner))
                .toList();
    }

    /** Returns the annotations on the primary constructor's parameter of this name. */
    static List<Annotation> onPrimaryParameter(KotlinClass owner, String name) {
        KotlinClass.Maker primary = owner.primary();
        for (int i = 0; primary != null && i < primary.arguments().size(); i++) {
            if (primary.arguments().get(i).name().equals(name)) {
                return onParameter(primary, i);
            }
        }
        return List.of();
    }

    /** An enum or an inner class has parameters before those that it declares. */
    private static List<Annotation> onParameter(KotlinClass.Maker maker, int index) {
        Annotation[][] all = maker.annotated().getParameterAnnotations();
        int end = Math.min(all.length, maker.target().getParameterCount());
        return List.of(all[Math.max(end - maker.arguments().size(), 0) + index]);
    }

    private static Creator describe(KotlinClass.Maker maker, KotlinClass owner) {
        Executable target = maker.target();
        Parameter[] parameters = target.getParameters();
        List<Creator.Input> inputs = new ArrayList<>();
        for (int i = 0; i < parameters.length; i++) {
            KotlinClass.Argument argument = maker.arguments().get(i);
            List<Annotation> annotations = new ArrayList<>(onParameter(maker, i));
            if (maker.isPrimary()
                    && owner.properties().stream().anyMatch(each -> each.name().equals(argument.name()))) {
                // The property has them.
                annotations.removeAll(Annotated.ours(annotations));
            }
            inputs.add(new Creator.Input(
                    argument.name(),
                    type(parameters[i], argument, maker),
                    annotations,
                    () -> false,
                    argument.use().strictness()));
        }
        Executable withDefaults = maker.withDefaults();
        return new Creator(
                maker.companion() == null,
                maker.annotated().getModifiers(),
                List.of(maker.annotated().getDeclaredAnnotations()),
                inputs,
                invoker(target, maker),
                withDefaults == null ? null : invoker(withDefaults, maker));
    }

    /** Java's view is the exact one, except that it lacks value classes and may lack the type arguments beside them. */
    private static Type type(Parameter parameter, KotlinClass.Argument argument, KotlinClass.Maker maker) {
        Type declared = argument.use().type();
        // A value class's constructor is a static method, with type variables of its own.
        boolean isStatic = maker.isPrimary()
                && maker.target() instanceof Method
                && !parameter.getType().isPrimitive();
        return isStatic
                        || ValueClass.of(Types.raw(declared)) != null
                        || (declared instanceof ParameterizedType
                                && parameter.getParameterizedType() instanceof Class<?>)
                ? declared
                : parameter.getParameterizedType();
    }

    private static Creator.Invoker invoker(Executable called, KotlinClass.Maker maker) {
        Class<?> owner = called.getDeclaringClass();
        Field companion = maker.companion();
        Field receiver = companion != null && companion.getType() == owner ? companion : null;
        ValueClass made = companion == null ? ValueClass.of(owner) : null;
        ReflectedInvoker plain = new ReflectedInvoker(called);
        boolean takesValueClass = maker.arguments().stream().anyMatch(each -> valueClass(each) != null);
        if (receiver == null && made == null && !takesValueClass) {
            return plain;
        }
        return new HandleInvoker(called, () -> {
            MethodHandle handle =
                    receiver == null ? plain.handle() : MethodHandles.foldArguments(plain.handle(), getter(receiver));
            for (int i = 0; i < maker.arguments().size(); i++) {
                KotlinClass.Argument argument = maker.arguments().get(i);
                ValueClass value = valueClass(argument);
                if (value != null) {
                    handle = MethodHandles.filterArguments(
                            handle,
                            i,
                            value.toJvm(
                                    handle.type().parameterType(i),
                                    argument.use().isNullable()));
                }
            }
            return made == null ? handle : MethodHandles.filterReturnValue(handle, made.box());
        });
    }

    private static @Nullable ValueClass valueClass(KotlinClass.Argument argument) {
        return ValueClass.of(Types.raw(argument.use().type()));
    }

    private static MethodHandle getter(Field holder) {
        try {
            holder.trySetAccessible();
            return MethodHandles.lookup().unreflectGetter(holder);
        } catch (IllegalAccessException e) {
            throw new JsonDefinitionException(
                    Definitions.inaccessible(holder.toString(), holder.getDeclaringClass()), e);
        }
    }
}
