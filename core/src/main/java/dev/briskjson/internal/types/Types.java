package dev.briskjson.internal.types;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works with canonical types: those in which every variable and wildcard has given way to what is known of it. */
public final class Types {
    private static final int MAX_DEPTH = 8;

    private static final ClassValue<Boolean> OVERRIDES_EQUALS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> kind) {
            try {
                return isJdk(kind) || kind.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
            } catch (NoSuchMethodException hiddenInANativeImage) {
                return false;
            }
        }
    };

    private Types() {}

    public static Type canonical(Type type) {
        return type instanceof Class<?> ? type : substitute(type, new HashMap<>());
    }

    /** Returns the canonical form of a type that is written inside {@code context} or one of its supertypes. */
    public static Type resolve(Type type, Type context) {
        if (type instanceof Class<?>) {
            return type;
        }
        Map<Type, Type> bindings = new HashMap<>();
        bind(context, bindings);
        return substitute(type, bindings);
    }

    /** Returns what {@code type} gives for a type parameter of its supertype {@code generic}. */
    public static Type argument(Type type, Class<?> generic, int index) {
        return resolve(generic.getTypeParameters()[index], type);
    }

    public static Type parameterized(Class<?> raw, Type... arguments) {
        return new Parameterized(raw, arguments.clone());
    }

    public static Type arrayOf(Type component) {
        return new GenericArray(component);
    }

    public static Type wildcard(Type upperBound) {
        return new Wildcard(upperBound);
    }

    /** Returns {@code subclass} with the arguments that follow from its being a {@code declared}. */
    public static Type narrow(Type declared, Class<?> subclass) {
        if (!(declared instanceof ParameterizedType) || subclass.getTypeParameters().length == 0) {
            return subclass;
        }
        Map<Type, Type> inSubclassTerms = new HashMap<>();
        for (TypeVariable<?> variable : subclass.getTypeParameters()) {
            inSubclassTerms.put(variable, variable);
        }
        bindSupertypes(subclass, inSubclassTerms);
        Map<Type, Type> solved = new HashMap<>();
        Class<?> raw = raw(declared);
        for (int i = 0; i < raw.getTypeParameters().length; i++) {
            unify(inSubclassTerms.get(raw.getTypeParameters()[i]), argument(declared, raw, i), solved);
        }
        return substitute(new Parameterized(subclass, subclass.getTypeParameters()), solved);
    }

    public static Class<?> raw(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        } else if (type instanceof ParameterizedType parameterized) {
            return (Class<?>) parameterized.getRawType();
        } else if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        } else if (type instanceof TypeVariable<?> variable) {
            return raw(variable.getBounds()[0]);
        } else if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        throw new IllegalArgumentException(type.getClass().getName() + " is not a kind of type that Java has");
    }

    public static Type component(Type array) {
        return array instanceof GenericArrayType generic
                ? generic.getGenericComponentType()
                : raw(array).getComponentType();
    }

    /** Returns the box of a primitive, and any other class as it is. */
    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** Returns what a field of this class starts as. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    /** Returns the first type variable anywhere in a type, or null. */
    public static @Nullable Type variableIn(Type type) {
        List<Type> parts = new ArrayList<>();
        if (type instanceof ParameterizedType parameterized) {
            parts.addAll(List.of(parameterized.getActualTypeArguments()));
        } else if (type instanceof GenericArrayType array) {
            parts.add(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            parts.addAll(List.of(wildcard.getUpperBounds()));
            parts.addAll(List.of(wildcard.getLowerBounds()));
        }
        for (Type part : parts) {
            Type variable = variableIn(part);
            if (variable != null) {
                return variable;
            }
        }
        return type instanceof TypeVariable<?> ? type : null;
    }

    /** Returns whether type arguments nest so deeply that they are taken to, as in a {@code Box<T>} with a {@code Box<List<T>>}. */
    public static boolean growsWithoutEnd(Type type) {
        return depth(type) > MAX_DEPTH;
    }

    /** Returns how deeply type arguments nest. */
    private static int depth(Type type) {
        int depth = 0;
        if (type instanceof ParameterizedType parameterized) {
            for (Type argument : parameterized.getActualTypeArguments()) {
                depth = Math.max(depth, 1 + depth(argument));
            }
        } else if (raw(type).isArray()) {
            depth = 1 + depth(component(type));
        }
        return depth;
    }

    /** Returns a class and all its supertypes, each once: the classes from the bottom up, then their interfaces. */
    public static List<Class<?>> hierarchy(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            for (Class<?> implemented : all.get(i).getInterfaces()) {
                if (!all.contains(implemented)) {
                    all.add(implemented);
                }
            }
        }
        return all;
    }

    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    private static void bind(Type type, Map<Type, Type> bindings) {
        Class<?> raw = raw(type);
        if (type instanceof ParameterizedType parameterized) {
            Type[] arguments = parameterized.getActualTypeArguments();
            for (int i = 0; i < arguments.length; i++) {
                bindings.putIfAbsent(raw.getTypeParameters()[i], arguments[i]);
            }
        }
        bindSupertypes(raw, bindings);
    }

    private static void bindSupertypes(Class<?> raw, Map<Type, Type> bindings) {
        if (raw.getGenericSuperclass() != null) {
            bind(substitute(raw.getGenericSuperclass(), bindings), bindings);
        }
        for (Type implemented : raw.getGenericInterfaces()) {
            bind(substitute(implemented, bindings), bindings);
        }
    }

    private static Type substitute(Type type, Map<Type, Type> bindings) {
        if (type instanceof ParameterizedType parameterized) {
            Class<?> raw = raw(type);
            Type[] written = parameterized.getActualTypeArguments();
            Type[] arguments = new Type[written.length];
            for (int i = 0; i < written.length; i++) {
                // In Box<?> with Box<T extends Item>, the parameter's own bound says more than the wildcard.
                Class<?> bound = raw(raw.getTypeParameters()[i]);
                Type argument = substitute(written[i], bindings);
                arguments[i] = raw(argument) != bound && raw(argument).isAssignableFrom(bound) ? bound : argument;
            }
            return arguments.length == 0 ? raw : new Parameterized(raw, arguments);
        } else if (type instanceof GenericArrayType array) {
            Type component = substitute(array.getGenericComponentType(), bindings);
            return component instanceof Class<?> plain ? plain.arrayType() : new GenericArray(component);
        } else if (type instanceof WildcardType wildcard) {
            return substitute(wildcard.getUpperBounds()[0], bindings);
        } else if (type instanceof TypeVariable<?> variable) {
            Type bound = bindings.get(variable);
            if (bound == null) {
                // The erasure stands in while the bound is resolved, as in T extends Comparable<T>.
                bindings.put(variable, raw(variable));
                bound = substitute(variable.getBounds()[0], bindings);
                bindings.remove(variable);
            }
            return bound;
        }
        return raw(type);
    }

    private static void unify(@Nullable Type pattern, Type actual, Map<Type, Type> solved) {
        if (pattern instanceof TypeVariable<?>) {
            solved.putIfAbsent(pattern, actual);
        } else if (pattern instanceof ParameterizedType generic && raw(pattern).isAssignableFrom(raw(actual))) {
            Type[] arguments = generic.getActualTypeArguments();
            for (int i = 0; i < arguments.length; i++) {
                unify(arguments[i], argument(actual, raw(pattern), i), solved);
            }
        }
    }

    /** Returns whether a type can be the key of a cache. One that a library makes anew for each call may equal only itself. */
    public static boolean hasEquality(Type type) {
        if (type instanceof Class<?>) {
            return true;
        } else if (!OVERRIDES_EQUALS.get(type.getClass())) {
            return false;
        } else if (type instanceof ParameterizedType generic) {
            for (Type argument : generic.getActualTypeArguments()) {
                if (!hasEquality(argument)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns a type that can be the key of a cache: this one, or else its canonical form. */
    public static Type asKey(Type type) {
        return hasEquality(type) ? type : canonical(type);
    }
}
