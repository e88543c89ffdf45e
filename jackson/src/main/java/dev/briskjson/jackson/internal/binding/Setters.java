package dev.briskjson.jackson.internal.binding;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.IndirectSetter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.jackson.internal.handover.BuilderBox;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The ways in which Jackson puts a value into an object, beyond calling a setter or assigning a field. */
final class Setters {
    private Setters() {}

    /**
     * Returns what sets a member, or null where its accessor needs only to be called.
     *
     * @param plain the property itself, or the one that it wraps
     */
    static @Nullable Setter of(JacksonObject property, JacksonObject plain, NullRule nulls, boolean viaBuilder) {
        Member accessor = Objects.requireNonNull(plain.part("getMember()").asMember());
        boolean managed = property.is("ManagedReferenceProperty");
        if (!managed && !viaBuilder && !nulls.skips()) {
            return null;
        }
        Setter setter = plain(accessor, viaBuilder);
        if (managed) {
            NotRecognised.unless(!viaBuilder, "it is a managed reference in a builder");
            setter = linking(property, setter);
        }
        return !nulls.skips()
                ? setter
                : IndirectSetter.around(setter, each -> (owner, value) -> {
                    if (value != null) {
                        each.set(owner, value);
                    }
                });
    }

    /** Jackson has made the accessor accessible. */
    static Setter plain(Member accessor, boolean viaBuilder) {
        if (viaBuilder && accessor instanceof Method method && method.getParameterCount() == 1) {
            return new IndirectSetter(method, use -> (owner, value) -> {
                BuilderBox box = (BuilderBox) owner;
                Object next = use.call(box.builder, value);
                box.builder = next != null ? next : box.builder;
            });
        }
        Setter setter = accessor instanceof Method method && method.getParameterCount() == 0
                ? new IndirectSetter(method, Setters::filling)
                : Objects.requireNonNull(
                        Describer.describeAccessor(accessor).access().setter());
        return viaBuilder ? inBox(setter) : setter;
    }

    private static Setter inBox(Setter ofBuilder) {
        return IndirectSetter.around(
                ofBuilder, each -> (owner, value) -> each.set(((BuilderBox) owner).builder, value));
    }

    /** Returns what calls a method without parameters, or gets a field. */
    static Getter getter(Member accessor) {
        Getter getter = Describer.describeAccessor(accessor).access().getter();
        if (getter == null) {
            throw new NotRecognised(accessor + " is not open to Brisk JSON");
        }
        return getter;
    }

    /** Returns what takes the unknown members as one map. */
    static Setter ofEntries(Member accessor, boolean viaBuilder) {
        Setter setter;
        if (accessor instanceof Method method) {
            setter = new IndirectSetter(method, use -> (owner, entries) -> {
                for (Map.Entry<Object, @Nullable Object> entry : asMap(entries).entrySet()) {
                    use.call(owner, entry);
                }
            });
        } else {
            Accessor.Access field = Describer.describeAccessor(accessor).access();
            Getter getter = getter(accessor);
            setter = (owner, entries) -> {
                Object existing = getter.get(owner);
                if (existing != null) {
                    asMap(existing).putAll(asMap(entries));
                } else if (!asMap(entries).isEmpty()) {
                    Objects.requireNonNull(field.setter()).set(owner, entries);
                }
            };
        }
        return viaBuilder ? inBox(setter) : setter;
    }

    /** Returns the class of map that one of Jackson's instantiators makes. */
    static Class<?> mapClass(JacksonObject instantiator) {
        instantiator.require(
                "LinkedHashMapInstantiator",
                "HashMapInstantiator",
                "TreeMapInstantiator",
                "ConcurrentHashMapInstantiator");
        return (Class<?>) instantiator.part("_valueType").target();
    }

    /** Adds to the collection or map that a getter gives. */
    private static Setter filling(IndirectSetter.Use getter) {
        return (owner, value) -> {
            Object existing = getter.call(owner, null);
            if (existing == null) {
                throw new JsonDefinitionException(owner.getClass().getName()
                        + " has no setter for a member whose getter gives null; initialise it, or add a setter");
            } else if (value instanceof Collection<?> elements) {
                elements.forEach(asCollection(existing)::add);
            } else {
                asMap(value).forEach(asMap(existing)::put);
            }
        };
    }

    /** Tells each child of its parent, and then sets the member. */
    private static Setter linking(JacksonObject managed, Setter forward) {
        JacksonObject back = managed.part("_backProperty").require("MethodProperty", "FieldProperty");
        Setter link = plain(Objects.requireNonNull(back.part("getMember()").asMember()), false);
        boolean holdsSeveral = !managed.isBlank("_isContainer");
        return (owner, value) -> {
            Collection<?> children = !holdsSeveral || value == null
                    ? Collections.singleton(value)
                    : value instanceof Object[] array
                            ? Arrays.asList(array)
                            : value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
            for (Object child : children) {
                if (child != null) {
                    link.set(child, owner);
                }
            }
            forward.set(owner, value);
        };
    }

    @SuppressWarnings("unchecked")
    private static Map<Object, @Nullable Object> asMap(@Nullable Object map) {
        return (Map<Object, @Nullable Object>) Objects.requireNonNull(map);
    }

    @SuppressWarnings("unchecked")
    private static Collection<@Nullable Object> asCollection(Object collection) {
        return (Collection<@Nullable Object>) collection;
    }
}
