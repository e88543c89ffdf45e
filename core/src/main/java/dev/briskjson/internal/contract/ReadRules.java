package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides where the value of one member goes, and what input must give for it. */
record ReadRules(TypeDraft draft, MemberDraft member, Type owner, JsonOptions options) {
    /** Returns null if nothing takes the member. {@code isWritten} is only asked on rare occasions. */
    Property.@Nullable Target target(BooleanSupplier isWritten) {
        if (draft.unreadable != null || draft.description.kotlin().isObject()) {
            return null;
        }
        // Reading needs the getter too, to see an initial value. While a builder takes the members, there is no object
        // to ask.
        List<Accessor> sources = draft.completion == null ? Accessors.sources(member) : List.of();
        Binding.Read bound = bound();
        Accessor accessor = setter();
        Creator.Input parameter = member.parameter;
        Getter getter = sources.isEmpty() || (bound != null && bound.role() == Property.Role.EXTENSION_DATA)
                ? null
                : Handles.getterIfAccessible(sources);
        Type type;
        if (bound != null) {
            type = bound.type();
        } else if (parameter != null || accessor != null) {
            type = parameter != null
                    ? parameterType(parameter)
                    : resolve(Objects.requireNonNull(accessor).type());
            type = member.readAs == null ? type : Types.narrow(type, member.readAs);
        } else if (member.extensionData && getter != null) {
            type = resolve(sources.get(0).type());
        } else {
            return null;
        }
        return new Property.Target(
                type,
                bound != null ? bound.parameter() : draft.parameters.indexOf(member),
                bound != null && bound.setter() != null
                        ? bound.setter()
                        : accessor == null ? null : Handles.setter(member, accessor),
                getter,
                member.required,
                isNonNull(),
                strictness(),
                member.rules.defaultJson,
                initialValue(type, getter),
                member.madeWhenAbsent,
                isWritten,
                bound);
    }

    /** Returns Jackson's property, unless our annotation has made extension data of what Jackson would set by name. */
    private Binding.@Nullable Read bound() {
        return member.bound instanceof Binding.Read read
                        && (!member.extensionData
                                || read.role() == Property.Role.EXTENSION_DATA
                                || member.parameter != null)
                ? read
                : null;
    }

    private @Nullable Accessor setter() {
        return member.parameter != null
                ? null
                : bound() != null ? member.boundAccessor : Accessors.target(draft, member, owner);
    }

    /** Jackson 3 prefers a constructor with all the arguments to the one without, which alone gives the initial values. */
    private @Nullable Supplier<@Nullable Object> initialValue(Type type, @Nullable Getter getter) {
        if (draft.reading == null
                || !draft.reading.keepsInitialPrimitives()
                || member.parameter == null
                || getter == null) {
            return null;
        }
        Supplier<Object> fresh = Types.raw(type).isPrimitive() && Types.raw(member.type()) == type
                ? Handles.constructor(draft.type())
                : null;
        return fresh == null ? null : () -> Handles.get(getter, fresh.get());
    }

    /** Returns whether nullness demands a value. */
    boolean isNonNull() {
        if (!options.respectNullness()) {
            return false;
        } else if (member.parameter != null) {
            return member.parameter.nonNull().getAsBoolean();
        }
        Accessor setter = setter();
        return setter != null
                && setter.kind() != Accessor.Kind.GETTER
                && setter.access().isNonNull()
                && (member.field == null || member.field.access().isNonNull());
    }

    /** Returns what Kotlin demands. */
    Strictness strictness() {
        Creator.Input parameter = member.parameter;
        Accessor setter = setter();
        Strictness declared = parameter != null
                ? parameter.strictness()
                : setter != null && setter.kind() != Accessor.Kind.GETTER
                        ? setter.access().strictness()
                        : Strictness.NONE;
        if (!(member.bound instanceof Binding.Read) || draft.isCustomized || options.respectNullness()) {
            return declared;
        }
        // A class that was written for Jackson is refused only where Kotlin's own code would refuse it.
        // Jackson's further demands come with the binding.
        boolean checks = parameter != null
                ? !Types.raw(parameter.type()).isPrimitive()
                : setter != null
                        && setter.kind() == Accessor.Kind.SETTER
                        && !Types.raw(setter.type()).isPrimitive();
        boolean forgives = declared.whenAbsent() == Strictness.Absence.REFUSED && (parameter == null || !checks);
        return new Strictness(
                declared.refusesNull() && checks, 0, forgives ? Strictness.Absence.USUAL : declared.whenAbsent());
    }

    /** Returns whether the member is passed over where it is null: by its own rule, else its class's, else the options. */
    boolean takesNullAsAbsent(Class<?> type) {
        Set<Coercion> chosen = member.rules.coercions != null ? member.rules.coercions : draft.coercions;
        boolean asked = chosen == null ? options.coerceNullAsAbsent() : chosen.contains(Coercion.NULL_AS_ABSENT);
        boolean seesNull = type == Patch.class || Containers.isJsonNullable(type);
        if (asked && seesNull && member.rules.coercions != null) {
            throw member.error("NULL_AS_ABSENT in @JsonCoerce has no effect on a " + type.getSimpleName()
                    + ", which always sees the null; remove it");
        }
        return (asked && !seesNull && member.isNamed())
                || (member.bound instanceof Binding.Read read && read.nullIsAbsent());
    }

    /** A generic factory has type variables of its own, for which the member's type stands in. */
    private Type parameterType(Creator.Input parameter) {
        boolean sameButForVariables = !Objects.requireNonNull(draft.creator).isConstructor()
                && !(parameter.type() instanceof Class<?>)
                && Types.raw(member.type()) == Types.raw(parameter.type());
        return resolve(sameButForVariables ? member.type() : parameter.type());
    }

    private Type resolve(Type written) {
        return Types.resolve(written, owner);
    }
}
