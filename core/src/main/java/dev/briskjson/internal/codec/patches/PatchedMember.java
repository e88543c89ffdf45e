package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Slot;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.MemberCall;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One member of a class, as a patch reads and changes it. */
final class PatchedMember {
    final Property property;
    final Slot slot;

    /** Null unless the member is flattened. */
    final @Nullable ObjectMerger flattened;

    private final Property.Target target;
    private final Class<?> declared;
    private final Mergers mergers;
    private final PatchedValue value;

    /** Null unless Jackson both reads and sets the member. It then reads the value alone, so that a mistake shows at once. */
    private final @Nullable Codec<Object> trial;

    private final boolean isJacksonTree;

    /** Its field, if that can be reached and holds what is read; else null. */
    private final @Nullable Accessor field;

    private final boolean holdsSeveral;
    private final boolean isFilledThroughGetter;
    private final Calls.Shortcut shortcut;
    private volatile @Nullable Function<Object, @Nullable Object> fieldGetter;

    PatchedMember(
            Property property, Slot slot, @Nullable ObjectCodec flattened, Mergers mergers, Calls.Shortcut shortcut) {
        this.shortcut = shortcut;
        this.property = property;
        this.slot = slot;
        this.mergers = mergers;
        this.flattened = flattened == null ? null : new ObjectMerger(flattened, null, mergers);
        target = Objects.requireNonNull(property.target());
        value = mergers.place(
                property.role() == Property.Role.EXTENSION_DATA
                        ? ((MapCodec) ForwardingCodec.innermost(slot.codec)).values()
                        : slot.codec);
        Class<?> type = Types.raw(target.type());
        declared = type;
        isJacksonTree = JacksonTreeMerger.serves(type);
        holdsSeveral = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
        Accessor own = property.declaration().field;
        field = own != null
                        && own.kind() == Accessor.Kind.FIELD
                        && (type.isAssignableFrom(Types.raw(own.type())) || target.getter() == null)
                ? own
                : null;
        Binding.Read bound = target.bound();
        isFilledThroughGetter =
                bound != null && bound.accessor() instanceof Method method && method.getParameterCount() == 0;
        trial = bound != null && !Objects.equals(slot.setter, target.setter())
                ? bound.handover().values(null)
                : null;
    }

    /** Returns the place of the member's value or, for extension data, of each entry's. */
    PatchedValue value() {
        return value;
    }

    /** Returns whether the slot's codec can read a value that starts with this byte, to replace the present one. If not, use {@link #read}. */
    boolean isReplacedBy(int first) {
        return first != '{' && trial == null && (first != '[' || value.isReplacedBy(first));
    }

    Change read(JsonInput in) {
        if (in.peek() == '{' && isJacksons()) {
            if (isJacksonTree) {
                return new JacksonTreeMerger(Objects.requireNonNullElse(trial, slot.codec), slot.codec).read(in);
            }
            requireOneValue();
        }
        if (trial == null) {
            return value.read(in);
        }
        int at = in.keptPosition();
        Object tried = trial.read(in);
        return new Change() {
            @Override
            public @Nullable Object applied(@Nullable Object current, Patching patching) {
                return patching.read(slot.codec, at);
            }

            @Override
            public Sent sent() {
                return new Sent.Whole(tried);
            }
        };
    }

    private boolean isJacksons() {
        return trial != null || (target.bound() != null && slot.codec.shape() instanceof Shape.ByJackson);
    }

    /** Jackson would replace the object, which is right only if the member has a deserializer of its own, or asks Jackson to merge. */
    private void requireOneValue() {
        for (Annotation annotation : property.declaration().annotations()) {
            if (Set.of("JsonDeserialize", "JsonMerge")
                    .contains(annotation.annotationType().getSimpleName())) {
                return;
            }
        }
        if (!mergers.isOneValue(mergers.context.codec(target.type(), Style.PLAIN, null))) {
            throw new Mergers.Refusing(property.label(), "Jackson reads it").error();
        }
    }

    /** Returns whether its slot takes a value of the member's type, which that of extension data or of Jackson's member does not. */
    boolean takesPlainValues() {
        return trial == null && property.role() != Property.Role.EXTENSION_DATA;
    }

    /** Returns whether merging takes the member's present value. Jackson finds that by itself. */
    boolean needsPresentValue() {
        return trial == null || isJacksonTree;
    }

    /** Returns the value that a bean has now. Its field comes first, since a getter may mask it; but a getter may also load or make it. */
    @Nullable
    Object presentValue(Object bean) {
        Object present = inField(bean);
        if (present == null && target.getter() != null) {
            present = Handles.get(target.getter(), bean);
        } else if (present == null && fieldGetter() == null) {
            throw new Mergers.Refusing(property.label(), "it has no getter or field").error();
        }
        return present != null && present.getClass() == declared
                ? present
                : asDeclared(present, declared, property.label());
    }

    private @Nullable Function<Object, @Nullable Object> fieldGetter() {
        Function<Object, @Nullable Object> known = fieldGetter;
        if (known == null && field != null) {
            Getter getter = field.access().getter();
            known = getter == null ? null : shortcut.to(MemberCall.of(getter));
            fieldGetter = known;
        }
        return known;
    }

    private @Nullable Object inField(Object bean) {
        Function<Object, @Nullable Object> getter = fieldGetter();
        return getter == null ? null : getter.apply(bean);
    }

    /** A getter or field may have an Optional where the setter or parameter has none, and the other way round. */
    static @Nullable Object asDeclared(@Nullable Object value, Class<?> declared, String label) {
        if (declared == Optional.class) {
            return value instanceof Optional<?> ? value : Optional.ofNullable(value);
        }
        Object held = value instanceof Optional<?> optional && declared != Object.class ? optional.orElse(null) : value;
        if (held != null && !Types.boxed(declared).isInstance(held)) {
            throw new Mergers.Refusing(label, "it holds another type than it is read as").error();
        }
        return held;
    }

    /** Prepares a bean for this member's setter. Returns the collection or map that Hibernate manages there, or null. */
    @Nullable
    Object beforeSetting(Object bean) {
        if (!holdsSeveral) {
            return null;
        }
        // A collection that reading fills through its getter has to be emptied, so that an array replaces its elements
        // too.
        if (isFilledThroughGetter && presentValue(bean) instanceof Collection<?> present) {
            present.clear();
        }
        Object held = inField(bean);
        return held != null && held.getClass().getName().startsWith("org.hibernate.collection.") ? held : null;
    }

    /** Moves what the setter has stored into Hibernate's own collection, and puts that back. Hibernate refuses to lose one that removes orphans. */
    @SuppressWarnings({"unchecked", "ReferenceEquality"})
    void restore(Object bean, Object managed) throws Throwable {
        Object stored = inField(bean);
        Setter setter = Objects.requireNonNull(field).access().setter();
        if (stored == managed || setter == null) {
            return;
        } else if (managed instanceof Map<?, ?> map) {
            Map<?, ?> entries = stored == null ? Map.of() : (Map<?, ?>) stored;
            map.keySet().removeIf(key -> !entries.containsKey(key));
            ((Map<Object, Object>) map).putAll(entries);
        } else {
            List<Object> elements = stored == null ? List.of() : new ArrayList<>((Collection<?>) stored);
            ((Collection<?>) managed).clear();
            ((Collection<Object>) managed).addAll(elements);
        }
        setter.set(bean, managed);
    }
}
