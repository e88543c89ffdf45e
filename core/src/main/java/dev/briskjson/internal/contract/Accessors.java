package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the field or method through which a member is got and set. */
final class Accessors {
    private Accessors() {}

    /** Returns the declarations through which a member's value is got; none if it has no getter or field to use. */
    static List<Accessor> sources(MemberDraft member) {
        Accessor bound = member.boundAccessor;
        if (bound != null && member.bound instanceof Binding.Written) {
            return List.of(bound);
        }
        Accessor field = usableField(member);
        List<Accessor> getters = usable(member.getters, member);
        if (field != null && field.kind() == Accessor.Kind.COMPONENT) {
            // As in a bean, a public getName() decides what is written for the component name.
            getters.removeIf(getter ->
                    member.isValue || !getter.isPublic() || getter.name().equals(field.name()));
        }
        if (!getters.isEmpty()) {
            return getters;
        }
        return field != null && (field.isPublic() || member.included || member.bound != null)
                ? List.of(field)
                : List.of();
    }

    /** Returns the method or field that takes a member which is no parameter, or null. */
    static @Nullable Accessor target(TypeDraft draft, MemberDraft member, Type owner) {
        if (draft.completion != null) {
            return member.builderSetter;
        }
        List<Accessor> setters = usable(member.setters, member);
        if (!setters.isEmpty()) {
            return chooseOverload(member, setters, owner);
        }
        // A setter that is not public still guards its field, so it is not bypassed.
        for (Accessor guard : member.setters) {
            if (member.visible
                    && !member.unused.contains(guard)
                    && raw(guard.type(), owner) == raw(member.type(), owner)) {
                return guard;
            }
        }
        Accessor field = usableField(member);
        boolean fillable = field != null
                && field.kind() == Accessor.Kind.FIELD
                && (!Modifier.isFinal(field.modifiers()) || member.fillsFinalField)
                && (field.isPublic()
                        || member.included
                        || !usable(member.getters, member).isEmpty());
        return fillable ? field : null;
    }

    /** Returns whether the member has a parameter, a setter or a field that reading can use. */
    static boolean canBeSet(TypeDraft draft, MemberDraft member, Type owner) {
        return !draft.description.kotlin().isObject()
                && (member.bound instanceof Binding.Read
                        || member.parameter != null
                        || member.extensionData
                        || (draft.completion == null
                                && !usable(member.setters, member).isEmpty())
                        || target(draft, member, owner) != null);
    }

    /** Takes the annotated overload, else the one that takes what the getter or field has, else, as Jackson does, the only primitive one or the one for text. */
    private static Accessor chooseOverload(MemberDraft member, List<Accessor> setters, Type owner) {
        Map<Class<?>, Accessor> byType = new LinkedHashMap<>();
        for (Accessor setter : setters) {
            byType.putIfAbsent(raw(setter.type(), owner), setter);
        }
        if (byType.size() == 1) {
            return setters.get(0);
        }
        for (Accessor setter : byType.values()) {
            if (!Annotated.ours(setter.annotations()).isEmpty()) {
                return setter;
            }
        }
        for (Accessor other : member.accessors()) {
            Accessor match = byType.get(raw(other.type(), owner));
            if (other.kind() != Accessor.Kind.SETTER && match != null) {
                return match;
            }
        }
        List<Accessor> primitive = byType.values().stream()
                .filter(setter -> Types.raw(setter.type()).isPrimitive())
                .toList();
        Accessor preferred =
                primitive.isEmpty() ? byType.get(String.class) : primitive.size() == 1 ? primitive.get(0) : null;
        if (preferred != null) {
            return preferred;
        }
        throw member.error("it has several setters; mark the one to use with @JsonName, or add a getter of its type");
    }

    private static Class<?> raw(Type written, Type owner) {
        return Types.raw(Types.resolve(written, owner));
    }

    private static @Nullable Accessor usableField(MemberDraft member) {
        return member.field == null || Modifier.isTransient(member.field.modifiers()) ? null : member.field;
    }

    private static List<Accessor> usable(List<Accessor> methods, MemberDraft member) {
        List<Accessor> usable = new ArrayList<>();
        for (Accessor method : methods) {
            if ((method.isPublic() || member.included) && !member.unused.contains(method)) {
                usable.add(method);
            }
        }
        return usable;
    }
}
