package dev.briskjson.internal.translation;

import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates {@code @JsonAnyGetter} and {@code @JsonAnySetter}, each into extension data that goes one way. */
final class JacksonEntries {
    private JacksonEntries() {}

    /** Takes the annotated accessors out of their members; what is left of those may still be a member. */
    static void separate(TypeDraft draft) {
        if (draft.carriesOurs(JsonExtensionData.class)) {
            return;
        }
        for (MemberDraft member : List.copyOf(draft.candidates)) {
            separate(draft, member);
        }
        Accessor putter = null;
        for (Accessor accessor : draft.description.accessors()) {
            if (accessor.kind() == Accessor.Kind.ENTRY_SETTER && takes(JacksonAnnotations.of(accessor.annotations()))) {
                if (putter != null && !putter.name().equals(accessor.name())) {
                    draft.obstruct("Jackson's @JsonAnySetter on two methods");
                }
                putter = accessor;
            }
        }
        if (putter != null) {
            for (MemberDraft member : draft.candidates) {
                member.holdsEntries = !member.isMember() && Map.class.isAssignableFrom(Types.raw(member.type()));
            }
            addPutter(draft, putter);
        }
    }

    private static void separate(TypeDraft draft, MemberDraft member) {
        Accessor field = member.field;
        JacksonAnnotations onField = JacksonAnnotations.of(field == null ? List.of() : field.annotations());
        List<Accessor> getters = member.getters.stream()
                .filter(getter -> gives(JacksonMember.on(getter, member.getters)))
                .toList();
        if (member.setters.stream().anyMatch(setter -> takes(JacksonAnnotations.of(setter.annotations())))) {
            draft.obstruct(member.label(), "Jackson's @JsonAnySetter on a method with one parameter");
        }
        if (member.parameter != null && takes(JacksonAnnotations.of(member.parameter.annotations()))) {
            member.extensionData = true;
            member.included = true;
            if (getters.isEmpty() && !gives(onField)) {
                draft.obstruct(member.label(), "Jackson's @JsonAnySetter on a parameter, without @JsonAnyGetter");
            }
            return;
        }
        if (getters.isEmpty() && !gives(onField) && !takes(onField)) {
            return;
        }
        if (!Annotated.ours(member.annotations()).isEmpty() || member.parameter != null) {
            draft.obstruct(
                    member.label(),
                    "Jackson's @JsonAnyGetter or @JsonAnySetter on a field or method that is also an ordinary member");
            return;
        }
        if (!getters.isEmpty() || gives(onField)) {
            MemberDraft entries = add(draft, member.javaName, false);
            entries.getters.addAll(getters);
            entries.field = getters.isEmpty() ? field : null;
        }
        if (field != null && takes(onField)) {
            addFiller(draft, member, field);
        }
        // Jackson hides the whole member with its field, so a plain getter does not write the entries again.
        boolean hidden = onField.ignore();
        member.read &= !hidden;
        member.written &= !hidden;
        member.getters.removeAll(getters);
        member.field = gives(onField) || takes(onField) ? null : field;
        member.visible = member.accessors().stream().anyMatch(Accessor::isPublic);
        if (member.accessors().isEmpty()) {
            draft.candidates.remove(member);
        }
    }

    private static boolean gives(JacksonAnnotations marks) {
        return marks.says("JsonAnyGetter", "enabled");
    }

    private static boolean takes(JacksonAnnotations marks) {
        return marks.says("JsonAnySetter", "enabled");
    }

    private static MemberDraft add(TypeDraft draft, String javaName, boolean reading) {
        MemberDraft entries = new MemberDraft(draft.type(), javaName);
        entries.extensionData = true;
        entries.included = true;
        entries.read = reading;
        entries.written = !reading;
        // A customizer that asks for the name means the entries, not what is left of the old member.
        draft.candidates.add(0, entries);
        return entries;
    }

    private static void addPutter(TypeDraft draft, Accessor putter) {
        Setter put = putter.access().setter();
        if (put == null) {
            draft.obstruct("Jackson's @JsonAnySetter on a method that cannot be called with a String");
            return;
        }
        Type value = putter.type() instanceof Class<?> plain ? Types.boxed(plain) : putter.type();
        addReceiver(draft, putter, Types.parameterized(Map.class, String.class, value), (owner, entries) -> {
            for (Map.Entry<String, @Nullable Object> entry : entries.entrySet()) {
                put.set(owner, entry);
            }
        });
    }

    @SuppressWarnings("unchecked")
    private static void addFiller(TypeDraft draft, MemberDraft member, Accessor field) {
        Getter get = field.access().getter();
        if (get == null) {
            draft.obstruct(member.label(), "Jackson's @JsonAnySetter on a field that is not accessible");
            return;
        }
        addReceiver(draft, field, field.type(), (owner, entries) -> {
            Object existing = Handles.get(get, owner);
            if (existing != null) {
                ((Map<String, @Nullable Object>) existing).putAll(entries);
            } else if (!entries.isEmpty()) {
                Handles.setter(member, field).set(owner, entries);
            }
        });
    }

    private static void addReceiver(TypeDraft draft, Accessor declared, Type map, Receiver receiver) {
        if (draft.completion != null) {
            draft.obstruct("Jackson's @JsonAnySetter beside a builder or a delegating creator");
        }
        add(draft, declared.name(), true)
                .setters
                .add(new Accessor(
                        Accessor.Kind.SETTER,
                        declared.owner(),
                        declared.name(),
                        map,
                        Modifier.PUBLIC,
                        List.of(),
                        receiver));
    }

    /** A setter that hands the entries of a map to an object. */
    private interface Receiver extends Accessor.Access, Setter {
        @SuppressWarnings("UnusedMethod") // Called through the handle below.
        void receive(Object owner, Map<String, @Nullable Object> entries) throws Throwable;

        @Override
        default @Nullable Getter getter() {
            return null;
        }

        @Override
        default Setter setter() {
            return this;
        }

        @Override
        @SuppressWarnings("unchecked")
        default void set(Object owner, @Nullable Object entries) throws Throwable {
            receive(owner, (Map<String, @Nullable Object>) Objects.requireNonNull(entries));
        }

        @Override
        default boolean isNonNull() {
            return false;
        }
    }
}
