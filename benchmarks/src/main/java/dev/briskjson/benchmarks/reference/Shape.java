package dev.briskjson.benchmarks.reference;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** What reflection says about a type of the models. */
record Shape(Type type) {

    private static final ClassValue<Map<String, Field>> MEMBERS = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> owner) {
            Map<String, Field> members = new LinkedHashMap<>();
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    members.put(field.getName(), field);
                }
            }
            return members;
        }
    };

    Class<?> raw() {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Whether this is a record or bean of ours, as opposed to a scalar or a container. */
    boolean hasMembers() {
        return raw().getName().startsWith("dev.briskjson.") && !raw().isEnum();
    }

    Map<String, Field> members() {
        return MEMBERS.get(raw());
    }

    Shape member(String name) {
        return new Shape(Objects.requireNonNull(members().get(name), name).getGenericType());
    }

    /** The elements of an array or list, or the values of a map. */
    Shape content() {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return new Shape(arguments[arguments.length - 1]);
        }
        return new Shape(raw().getComponentType());
    }
}
