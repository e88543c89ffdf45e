package dev.briskjson.internal.kotlin;

import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Strictness.Absence;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KCallable;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KMutableProperty;
import kotlin.reflect.KParameter;
import kotlin.reflect.KProperty;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.ReflectJvmMapping;
import org.jspecify.annotations.Nullable;

/** Asks kotlin-reflect about one class. */
final class KotlinReflection {

    private final Class<?> type;
    private final KClass<?> declared;

    private KotlinReflection(Class<?> type) {
        this.type = type;
        declared = JvmClassMappingKt.getKotlinClass(type);
    }

    static KotlinClass read(Class<?> type) {
        try {
            return new KotlinReflection(type).read();
        } catch (VirtualMachineError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            // It throws errors of its own for lambdas, and for classes from a newer compiler.
            return KotlinClass.unknown("kotlin-reflect cannot describe it (" + e + "); register a converter");
        }
    }

    private KotlinClass read() {
        List<KotlinClass.Declared> properties = new ArrayList<>();
        KClasses.getDeclaredMemberProperties(declared).forEach(property -> properties.add(property(property)));

        addGettersOfValueClasses(properties);

        List<KotlinClass.Maker> creators = new ArrayList<>();
        KFunction<?> primary = KClasses.getPrimaryConstructor(declared);
        declared.getConstructors().forEach(each -> addConstructor(each, each.equals(primary), creators));
        addFactories(creators);

        List<Class<?>> subclasses = new ArrayList<>();
        declared.getSealedSubclasses().forEach(each -> subclasses.add(JvmClassMappingKt.getJavaClass(each)));
        Field instance = !declared.getConstructors().isEmpty()
                ? null
                : declared.isCompanion()
                        ? holder(type.getEnclosingClass(), type.getSimpleName(), type)
                        : holder(type, "INSTANCE", type);
        return new KotlinClass(properties, creators, subclasses, instance, null);
    }

    private KotlinClass.Declared property(KProperty<?> property) {
        Absence absence = property.isLateinit() ? Absence.REFUSED : Absence.USUAL;
        return new KotlinClass.Declared(
                property.getName(),
                KotlinTypes.use(property.getReturnType(), type, absence),
                ReflectJvmMapping.getJavaField(property),
                ReflectJvmMapping.getJavaGetter(property),
                property instanceof KMutableProperty<?> mutable ? ReflectJvmMapping.getJavaSetter(mutable) : null);
    }

    /** A function that is named as a getter counts as in Java, but the name and type that Java sees are then not its own. */
    private void addGettersOfValueClasses(List<KotlinClass.Declared> properties) {
        if (Stream.of(type.getDeclaredMethods())
                .noneMatch(method -> isMangledGetter(method)
                        && properties.stream().noneMatch(each -> method.equals(each.getter())))) {
            return;
        }
        for (KFunction<?> function : KClasses.getDeclaredMemberFunctions(declared)) {
            Method method = ReflectJvmMapping.getJavaMethod(function);
            if (method != null && isMangledGetter(method)) {
                String name = Character.toLowerCase(function.getName().charAt(3))
                        + function.getName().substring(4);
                properties.add(new KotlinClass.Declared(
                        name, KotlinTypes.use(function.getReturnType(), type, Absence.USUAL), null, method, null));
            }
        }
    }

    private static boolean isMangledGetter(Method method) {
        return method.getParameterCount() == 0 && method.getName().matches("get\\p{Lu}.*-.*");
    }

    private void addConstructor(KFunction<?> function, boolean isPrimary, List<KotlinClass.Maker> creators) {
        List<KotlinClass.Argument> arguments = arguments(function);
        ValueClass value = ValueClass.of(type);
        if (value != null) {
            if (isPrimary) {
                creators.add(
                        new KotlinClass.Maker(value.constructor(), value.constructor(), null, null, arguments, true));
            }
            return;
        }
        Constructor<?> offered = ReflectJvmMapping.getJavaConstructor(function);
        if (offered == null) {
            return;
        }
        // One that takes a value class is private, behind a twin with a marker.
        Class<?>[] taken = offered.getParameterTypes();
        Class<?>[] own = Kotlin.isMarked(offered) ? Arrays.copyOf(taken, taken.length - 1) : taken;
        Executable target = Stream.<Executable>of(type.getDeclaredConstructors())
                .filter(each -> Arrays.equals(each.getParameterTypes(), own))
                .findFirst()
                .orElse(offered);
        Executable withDefaults = withDefaults(Stream.of(type.getDeclaredConstructors()), 0, target, arguments);
        creators.add(new KotlinClass.Maker(target, offered, withDefaults, null, arguments, isPrimary));
    }

    private void addFactories(List<KotlinClass.Maker> creators) {
        for (Class<?> nested : type.getDeclaredClasses()) {
            Field companion = holder(type, nested.getSimpleName(), nested);
            if (companion == null || Stream.of(nested.getDeclaredMethods()).noneMatch(this::makesType)) {
                continue;
            }
            for (KFunction<?> function :
                    KClasses.getDeclaredMemberFunctions(JvmClassMappingKt.getKotlinClass(nested))) {
                Method method = ReflectJvmMapping.getJavaMethod(function);
                if (method != null && makesType(method)) {
                    List<KotlinClass.Argument> arguments = arguments(function);
                    Stream<Executable> stubs = Stream.<Executable>of(nested.getDeclaredMethods())
                            .filter(each -> each.getName().equals(method.getName() + "$default"));
                    creators.add(new KotlinClass.Maker(
                            staticTwin(method),
                            method,
                            withDefaults(stubs, 1, method, arguments),
                            companion,
                            arguments,
                            false));
                }
            }
        }
    }

    private boolean makesType(Method method) {
        return type.isAssignableFrom(method.getReturnType());
    }

    /** Returns the method that {@code @JvmStatic} has made of a companion's, or that one itself. */
    private Method staticTwin(Method method) {
        try {
            Method twin = type.getDeclaredMethod(method.getName(), method.getParameterTypes());
            return Modifier.isStatic(twin.getModifiers()) ? twin : method;
        } catch (NoSuchMethodException none) {
            return method;
        }
    }

    private List<KotlinClass.Argument> arguments(KCallable<?> function) {
        List<KotlinClass.Argument> arguments = new ArrayList<>();
        for (KParameter parameter : function.getParameters()) {
            if (parameter.getKind() == KParameter.Kind.VALUE) {
                Absence absence = parameter.isOptional()
                        ? Absence.DEFAULT
                        : parameter.isVararg()
                                ? Absence.EMPTY
                                : parameter.getType().isMarkedNullable() ? Absence.NULL : Absence.REFUSED;
                arguments.add(new KotlinClass.Argument(
                        Objects.requireNonNull(parameter.getName()),
                        KotlinTypes.use(parameter.getType(), type, absence)));
            }
        }
        return arguments;
    }

    /** Finds what takes the same parameters after {@code skipped} others, and then the masks and a marker. */
    private static @Nullable Executable withDefaults(
            Stream<Executable> candidates, int skipped, Executable target, List<KotlinClass.Argument> arguments) {
        int count = arguments.size();
        if (count != target.getParameterCount()
                || arguments.stream().noneMatch(each -> each.use().strictness().whenAbsent() == Absence.DEFAULT)) {
            return null;
        }
        Class<?>[] own = target.getParameterTypes();
        return candidates
                .filter(each -> each.isSynthetic()
                        && each.getParameterCount() == skipped + count + Creator.maskCount(count) + 1)
                .filter(each -> IntStream.range(0, count).allMatch(i -> {
                    Class<?> taken = each.getParameterTypes()[skipped + i];
                    return taken == own[i]
                            || taken == Types.raw(arguments.get(i).use().type());
                }))
                .filter(each -> each.getParameterTypes()[skipped + count] == int.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("nothing gives the default arguments of " + target));
    }

    private static @Nullable Field holder(Class<?> owner, String name, Class<?> held) {
        return Stream.of(owner.getDeclaredFields())
                .filter(field -> field.getName().equals(name)
                        && field.getType() == held
                        && Modifier.isStatic(field.getModifiers()))
                .findFirst()
                .orElse(null);
    }
}
