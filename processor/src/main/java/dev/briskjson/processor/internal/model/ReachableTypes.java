package dev.briskjson.processor.internal.model;

import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the types that the annotated ones lead to. */
public final class ReachableTypes {
    private final Judge judge;
    private final Predicate<Class<?>> isUsers;

    /** For each type, whether it is read as well as written. */
    private final Map<Class<?>, Boolean> reached = new LinkedHashMap<>();

    private final Set<Class<?>> withContract = new LinkedHashSet<>();

    public ReachableTypes(Judge judge, Predicate<Class<?>> isUsers) {
        this.judge = judge;
        this.isUsers = isUsers;
    }

    /** Returns the types that have a shape. */
    public List<Class<?>> types() {
        return List.copyOf(withContract);
    }

    public boolean isRead(Class<?> type) {
        return reached.getOrDefault(type, false);
    }

    public void add(Type type, boolean isRead) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray()) {
            add(Types.component(type), isRead);
            return;
        }
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> add(argument, isRead));
        }
        Boolean before = reached.get(raw);
        if (!isUsers.test(raw) || (before != null && (before || !isRead))) {
            return;
        }
        reached.put(raw, isRead);
        if (judge.hasContract(raw)) {
            withContract.add(raw);
            follow(judge.shape(raw, false), false);
            if (isRead) {
                follow(judge.shape(raw, true), true);
            }
        } else if (Iterable.class.isAssignableFrom(raw)) {
            add(Types.argument(raw, Iterable.class, 0), isRead);
        } else if (Map.class.isAssignableFrom(raw)) {
            add(Types.argument(raw, Map.class, 0), isRead);
            add(Types.argument(raw, Map.class, 1), isRead);
        }
    }

    private void follow(@Nullable ClassShape shape, boolean isRead) {
        if (shape instanceof ClassShape.OfValue value && value.conversion().converter() == null) {
            add(value.type(), isRead);
        } else if (shape instanceof ClassShape.OfObject object) {
            object.properties().forEach(property -> follow(property, isRead));
            if (object.family() != null) {
                object.family().subtypes().forEach(subtype -> add(subtype.type(), isRead));
                if (object.family().fallback() != null) {
                    add(object.family().fallback(), isRead);
                }
            }
            Type delegate =
                    object.completion() == null ? null : object.completion().delegate();
            if (delegate != null && isRead) {
                add(Types.resolve(delegate, object.type()), true);
            }
        }
    }

    private void follow(Property property, boolean isRead) {
        if (property.conversion().converter() != null) {
            return;
        }
        if (property.source() != null) {
            add(property.source().type(), false);
        }
        if (property.target() != null && isRead) {
            add(property.target().type(), true);
        }
    }
}
