package dev.briskjson.internal.reflection;

import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.KotlinTraits;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.kotlin.KotlinClass;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Describes a class by reflection. */
public final class Describer {
    private final Class<?> type;
    private final List<Accessor> accessors = new ArrayList<>();
    private final List<Creator> creators = new ArrayList<>();
    private final Set<Class<?>> visited = new HashSet<>();

    private Describer(Class<?> type) {
        this.type = type;
    }

    public static TypeDescription describe(Class<?> type) {
        Describer describer = new Describer(type);
        describer.visit(type);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (!constructor.isSynthetic() && !type.isEnum()) {
                describer.creators.add(describe(constructor));
            }
        }
        List<Annotation> inherited = new ArrayList<>();
        for (Class<?> each : Types.hierarchy(type)) {
            if (each != type && !Types.isJdk(each)) {
                inherited.addAll(Annotated.ours(annotations(each)));
            }
        }
        addForeignInherited(type, inherited);
        KotlinTraits kotlin =
                Kotlin.shapes(type) ? KotlinDescriber.complete(type, describer.creators) : KotlinTraits.NONE;
        return new TypeDescription(type, annotations(type), inherited, describer.accessors, describer.creators, kotlin);
    }

    /** To Jackson, the interfaces that a class names are nearer than its superclass. */
    private static void addForeignInherited(Class<?> type, List<Annotation> inherited) {
        List<Class<?>> parents = new ArrayList<>(Arrays.asList(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            parents.add(type.getSuperclass());
        }
        for (Class<?> parent : parents) {
            if (!Types.isJdk(parent)) {
                List<Annotation> foreign = annotations(parent);
                foreign.removeAll(inherited);
                inherited.addAll(foreign);
                addForeignInherited(parent, inherited);
            }
        }
    }

    public static Creator describe(Executable executable) {
        Creator plain = describeInJava(executable);
        Class<?> owner = executable.getDeclaringClass();
        return Kotlin.compiled(owner) ? KotlinCreators.adapt(plain, executable, KotlinClass.of(owner)) : plain;
    }

    private static Creator describeInJava(Executable executable) {
        Class<?> owner = executable.getDeclaringClass();
        boolean canonical = isCanonical(executable);
        List<Creator.Input> inputs = new ArrayList<>();
        // Asked one by one, each parameter would have the JDK parse the annotations of all.
        Annotation[][] annotated = executable.getParameterAnnotations();
        for (Parameter parameter : executable.getParameters()) {
            List<Annotation> annotations = annotated.length == executable.getParameterCount()
                    ? new ArrayList<>(Arrays.asList(annotated[inputs.size()]))
                    : annotations(parameter);
            // A compact constructor's parameters may lack the generic types and annotations of the components.
            RecordComponent component = canonical ? owner.getRecordComponents()[inputs.size()] : null;
            inputs.add(
                    component != null
                            ? new Creator.Input(
                                    component.getName(),
                                    component.getGenericType(),
                                    annotations,
                                    () -> Nullness.isNonNull(component.getAnnotatedType(), parameter, owner))
                            : new Creator.Input(
                                    parameter.isNamePresent() ? parameter.getName() : null,
                                    parameter.getParameterizedType(),
                                    annotations,
                                    () -> Nullness.isNonNull(parameter.getAnnotatedType(), parameter, owner)));
        }
        return new Creator(
                executable instanceof Constructor<?>,
                executable.getModifiers(),
                annotations(executable),
                inputs,
                new ReflectedInvoker(executable));
    }

    /** Describes an instance field, or a method that gets or sets a value, without its annotations. */
    public static Accessor describeAccessor(Member member) {
        Accessor.Kind kind = Accessor.Kind.FIELD;
        Type type = member instanceof Field field ? field.getGenericType() : ((Method) member).getGenericReturnType();
        if (member instanceof Method method) {
            int count = method.getParameterCount();
            kind = count == 0 ? Accessor.Kind.GETTER : count == 1 ? Accessor.Kind.SETTER : Accessor.Kind.ENTRY_SETTER;
            type = count == 0 ? type : method.getGenericParameterTypes()[count - 1];
        }
        return new Accessor(
                kind,
                member.getDeclaringClass(),
                member.getName(),
                type,
                member.getModifiers(),
                List.of(),
                new ReflectedAccess((AccessibleObject) member));
    }

    /** Returns the value class that a field or method has only the inside of, or null. */
    public static @Nullable Type valueClassOf(Member member) {
        Class<?> owner = member.getDeclaringClass();
        if (!Kotlin.compiled(owner)) {
            return null;
        }
        Accessor plain = describeAccessor(member);
        Accessor adapted = KotlinAccess.adapt(plain, member, KotlinClass.of(owner));
        return adapted == null || adapted.type().equals(plain.type()) ? null : adapted.type();
    }

    /** Describes a member that has neither field nor method, and that only another library can write. */
    public static Accessor describeVirtual(Class<?> owner, String name) {
        return new Accessor(Accessor.Kind.OTHER, owner, name, Object.class, 0, List.of(), new Accessor.Access() {
            @Override
            public Getter getter() {
                return object -> object;
            }

            @Override
            public @Nullable Setter setter() {
                return null;
            }

            @Override
            public boolean isNonNull() {
                return false;
            }
        });
    }

    private static boolean isCanonical(Executable executable) {
        RecordComponent[] components = executable.getDeclaringClass().getRecordComponents();
        if (components == null || !(executable instanceof Constructor<?>)) {
            return false;
        }
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = components[i].getType();
        }
        return Arrays.equals(types, executable.getParameterTypes());
    }

    /** A class's own members come before those that only its interfaces declare. */
    private void visit(@Nullable Class<?> each) {
        if (each == null || each == Object.class || each == Record.class || each == Enum.class || !visited.add(each)) {
            return;
        }
        visit(each.getSuperclass());
        if (!each.isInterface()) {
            addDeclared(each);
        }
        for (Class<?> implemented : each.getInterfaces()) {
            visit(implemented);
        }
        if (each.isInterface()) {
            addDeclared(each);
        }
    }

    private void addDeclared(Class<?> owner) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Field field : owner.getDeclaredFields()) {
            if (!field.isSynthetic() && (Modifier.isPublic(field.getModifiers()) || !Types.isJdk(owner))) {
                fields.put(field.getName(), field);
            }
        }
        List<Method> methods = declaredMethods(owner, fields.keySet());
        if (owner.isRecord()) {
            for (RecordComponent component : owner.getRecordComponents()) {
                addComponent(component, fields.remove(component.getName()));
                methods.remove(component.getAccessor());
            }
        }
        for (Field field : fields.values()) {
            Accessor.Kind kind = field.isEnumConstant()
                    ? Accessor.Kind.CONSTANT
                    : Modifier.isStatic(field.getModifiers()) ? Accessor.Kind.OTHER : Accessor.Kind.FIELD;
            add(kind, field, field.getGenericType(), annotations(field));
        }
        for (Method method : methods) {
            addMethod(method);
        }
    }

    private void addComponent(RecordComponent component, @Nullable Field field) {
        List<Annotation> annotations = annotations(component);
        annotations.addAll(annotations(component.getAccessor()));
        if (field != null) {
            annotations.addAll(annotations(field));
        }
        add(Accessor.Kind.COMPONENT, component.getAccessor(), component.getGenericType(), annotations);
    }

    private void addMethod(Method method) {
        List<Annotation> annotations = annotations(method);
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        if (isStatic && method.getDeclaringClass() == type && type.isAssignableFrom(method.getReturnType())) {
            creators.add(describe(method));
        } else if (isStatic
                && method.isAnnotationPresent(JsonConstructor.class)
                && method.getDeclaringClass() != type) {
            // A supertype's factory makes the supertype, so it says nothing about this class.
            return;
        } else if (!isStatic && method.getParameterCount() == 0 && method.getReturnType() != void.class) {
            add(Accessor.Kind.GETTER, method, method.getGenericReturnType(), annotations);
        } else if (!isStatic && method.getParameterCount() == 1) {
            annotations.addAll(Arrays.asList(method.getParameterAnnotations()[0]));
            add(Accessor.Kind.SETTER, method, method.getGenericParameterTypes()[0], annotations);
        } else {
            for (Annotation[] onParameter : method.getParameterAnnotations()) {
                annotations.addAll(Arrays.asList(onParameter));
            }
            if (!isStatic && method.getParameterCount() == 2 && !annotations.isEmpty()) {
                add(Accessor.Kind.ENTRY_SETTER, method, method.getGenericParameterTypes()[1], annotations);
            } else {
                add(Accessor.Kind.OTHER, method, void.class, annotations);
            }
        }
    }

    private <T extends AccessibleObject & Member> void add(
            Accessor.Kind kind, T target, Type valueType, List<Annotation> annotations) {
        Class<?> owner = target.getDeclaringClass();
        Accessor accessor = new Accessor(
                kind,
                owner,
                target.getName(),
                valueType,
                target.getModifiers(),
                annotations,
                new ReflectedAccess(target));
        accessor = Kotlin.compiled(owner) ? KotlinAccess.adapt(accessor, target, KotlinClass.of(owner)) : accessor;
        if (accessor != null
                && (kind != Accessor.Kind.OTHER || !accessor.annotations().isEmpty())) {
            accessors.add(accessor);
        }
    }

    private static List<Method> declaredMethods(Class<?> owner, Set<String> fieldNames) {
        Set<String> fields = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        fields.addAll(fieldNames);
        List<Method> methods = new ArrayList<>();
        int gettersWithoutField = 0;
        for (Method method : owner.getDeclaredMethods()) {
            if (method.isSynthetic() || (Types.isJdk(owner) && !Modifier.isPublic(method.getModifiers()))) {
                continue;
            }
            methods.add(method);
            String name = method.getName();
            int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
            if (method.getParameterCount() == 0
                    && !Modifier.isStatic(method.getModifiers())
                    && (prefix > 0 || method.getDeclaredAnnotations().length > 0)
                    && !fields.contains(name)
                    && !fields.contains(name.substring(prefix))
                    && !isIgnoredByJackson(method)) {
                gettersWithoutField++;
            }
        }
        methods.sort(Comparator.comparing(Method::getName));
        // Where fields give the order, the class file need not be read.
        if (gettersWithoutField > 1) {
            try {
                MethodOrder.sort(owner, methods);
            } catch (NoClassDefFoundError withoutAsm) {
                // The order of the names stands, as it does where the class file cannot be read.
            }
        }
        return methods;
    }

    private static boolean isIgnoredByJackson(Method method) {
        for (Annotation each : method.getDeclaredAnnotations()) {
            if (each.annotationType().getName().equals("com.fasterxml.jackson.annotation.JsonIgnore")) {
                return true;
            }
        }
        return false;
    }

    private static List<Annotation> annotations(AnnotatedElement element) {
        return new ArrayList<>(Arrays.asList(element.getDeclaredAnnotations()));
    }
}
