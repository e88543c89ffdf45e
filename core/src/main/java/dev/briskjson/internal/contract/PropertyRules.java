package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.MemberView;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the members of a draft into properties: which count, under what name, and through which accessors. */
public final class PropertyRules {
    private final TypeDraft draft;
    private final Type type;
    private final JsonOptions options;

    PropertyRules(TypeDraft draft, Type type, JsonOptions options) {
        this.draft = draft;
        this.type = type;
        this.options = options;
    }

    List<Property> list() {
        List<Property> properties = new ArrayList<>();
        for (MemberDraft member : members()) {
            properties.add(property(member));
        }
        return properties;
    }

    /** Returns the members that count, in the order of writing. */
    List<MemberDraft> members() {
        List<MemberDraft> members = new ArrayList<>();
        for (MemberDraft member : draft.candidates) {
            // A hidden field keeps its name, so that input under that name is skipped and not taken as unknown.
            if (!member.isStranger && (member.isMember() || (!member.read && !member.written))) {
                members.add(member);
            }
        }
        members.sort(Comparator.comparingInt(member -> member.order));
        return members;
    }

    String name(MemberDraft member) {
        return member.isConstant() ? ValueContracts.name(draft, member, options) : name(draft, member, options);
    }

    public static String name(TypeDraft draft, MemberDraft member, JsonOptions options) {
        if (!member.pointer.isEmpty()) {
            return member.pointer.get(member.pointer.size() - 1);
        }
        String name = member.name == null ? naming(draft, options).name(member.declaredName) : member.name;
        if (name == null) {
            throw member.error("the naming strategy gives it no name; make the strategy return one");
        }
        return name;
    }

    List<String> aliases(MemberDraft member) {
        List<String> aliases = new ArrayList<>(member.aliases);
        if (member.name == null
                && member.pointer.isEmpty()
                && !draft.readsAsBound
                && !member.declaredName.equals(member.javaName)) {
            aliases.add(naming(draft, options).name(member.javaName));
        }
        return aliases;
    }

    /** Adds the name that JavaBeans has for a Kotlin property, under which stored JSON may have it. */
    private List<String> aliasesWithBeanName(MemberDraft member) {
        List<String> aliases = aliases(member);
        if (member.beanName != null && member.name == null && member.pointer.isEmpty() && draft.binding == null) {
            String former = naming(draft, options).name(member.beanName);
            if (members().stream()
                    .noneMatch(other -> name(other).equalsIgnoreCase(former) || other.aliases.contains(former))) {
                aliases.add(former);
            }
        }
        return aliases;
    }

    private static NamingStrategy naming(TypeDraft draft, JsonOptions options) {
        return draft.naming == null ? options.propertyNaming() : draft.naming;
    }

    private Property property(MemberDraft member) {
        Property.Role role = role(member);
        // Reading needs the getter too, to see an initial value, even if the member is not written.
        Property.Source getter = member.written || member.read ? source(member) : null;
        Property.Source source = member.written ? getter : null;
        Property.Target target = member.read ? target(member, getter) : null;
        if (source == null
                && target == null
                && member.read
                && member.written
                && draft.unreadable == null
                && draft.completion == null
                && !isObject()) {
            throw member.error("it can be neither read nor written; make the field non-transient, or add a getter");
        }
        if ((member.required || member.defaultJson != null)
                && member.read
                && target == null
                && draft.unreadable == null) {
            throw member.error((member.required ? "@JsonRequired" : "@JsonDefault")
                    + " stands on a member that is never read; remove it, or give the member a setter or a parameter");
        }
        if (member.required && member.defaultJson != null) {
            throw member.error("a required member has no use for @JsonDefault; remove one of the two");
        }
        if (member.enumFallback) {
            throw member.error("@JsonEnumFallback can only stand on an enum constant; move it there");
        }
        Placements.checkDirections(member, source != null, target != null || draft.unreadable != null);
        return new Property(
                member.label(),
                member.javaName,
                resolve(member.type()),
                role,
                member.within(),
                member.flattenPrefix == null ? name(member) : member.flattenPrefix,
                readName(member),
                aliasesWithBeanName(member),
                CoercionRules.conversion(draft, member, options),
                CoercionRules.takesNullAsAbsent(
                                draft,
                                member,
                                Types.raw(target != null ? target.type() : resolve(member.type())),
                                options)
                        || (member.boundIn != null && member.boundIn.nullIsAbsent()),
                source,
                target);
    }

    /** The name of a member that is not read is passed over, unless it is unknown to the other library and that matters. */
    private @Nullable String readName(MemberDraft member) {
        boolean isUnknown = draft.readsAsBound
                && member.boundIn == null
                && !member.read
                && !member.changes.contains(MemberView.Change.NOT_READ);
        boolean refused = draft.passesOnlySkippedNames
                && (member.boundOut == null
                        || !draft.skippedNames.contains(member.boundOut.name().text()));
        boolean forEntries = draft.candidates.stream().anyMatch(other -> other.extensionData && other.boundIn != null);
        return isUnknown && (refused || forEntries) ? null : member.readName != null ? member.readName : name(member);
    }

    private static Property.Role role(MemberDraft member) {
        if (member.isNamed()) {
            return Property.Role.NAMED;
        }
        boolean flattened = member.flattenPrefix != null;
        if ((flattened && member.extensionData)
                || member.name != null
                || !member.aliases.isEmpty()
                || member.converter != null
                || member.keyedBy != null
                || member.inString
                || member.falseAsNull
                || member.coercions != null
                || (flattened ? !member.style.equals(Style.PLAIN) : (member.required || member.defaultJson != null))) {
            throw member.error((flattened ? "@JsonFlatten" : "@JsonExtensionData")
                    + " leaves it no name or value of its own; remove the annotations that need one");
        }
        return flattened ? Property.Role.FLATTENED : Property.Role.EXTENSION_DATA;
    }

    /** Returns the declarations through which a member's value is got; none if it has no getter or field to use. */
    static List<Accessor> sources(MemberDraft member) {
        if (member.boundSource != null) {
            return List.of(member.boundSource);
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
        return field != null && (field.isPublic() || member.included) ? List.of(field) : List.of();
    }

    private Property.@Nullable Source source(MemberDraft member) {
        List<Accessor> sources = sources(member);
        if (sources.isEmpty()) {
            return null;
        }
        Omit omit = member.omit != null ? member.omit : draft.omit != null ? draft.omit : options.omit();
        Inclusion inclusion = member.omit != null
                ? null
                : member.inclusion != null || draft.omit != null ? member.inclusion : draft.inclusion;
        Binding.Written bound = member.boundOut;
        boolean omitsAsBound = bound != null
                && member.omit == null
                && !(bound.omitsByDefault()
                        && (draft.omit != null
                                || (draft.binding instanceof Binding.OfObject object
                                        && object.omit() != options.omit())));
        Type declared = sources.get(0).type();
        Type resolved = resolve(declared);
        return new Property.Source(
                resolved,
                Handles.getter(member, sources),
                omit,
                inclusion,
                member.condition,
                Types.raw(declared) != Types.raw(resolved),
                member.repeatsNames,
                bound,
                omitsAsBound,
                ((long) member.order << Integer.SIZE) + member.writingRank);
    }

    private Property.@Nullable Target target(MemberDraft member, Property.@Nullable Source source) {
        if (draft.unreadable != null || isObject()) {
            return null;
        }
        // While a builder takes the members, there is no object to ask.
        Getter getter = source == null || draft.completion != null ? null : source.getter();
        Binding.Read bound = member.boundIn;
        boolean ownEntries = bound != null && member.extensionData && bound.role() != Property.Role.EXTENSION_DATA;
        if (bound != null && !(ownEntries && member.parameter == null)) {
            return boundTarget(member, bound, getter);
        }
        Creator.Input parameter = member.parameter;
        Accessor setter = parameter == null ? setter(member) : null;
        Type declared =
                parameter != null ? parameterType(member, parameter) : setter != null ? resolve(setter.type()) : null;
        if (declared == null) {
            return member.extensionData && source != null
                    ? new Property.Target(
                            source.type(), -1, null, getter, false, false, Strictness.NONE, null, false, null)
                    : null;
        }
        return new Property.Target(
                member.readAs == null ? declared : Types.narrow(declared, member.readAs),
                draft.parameters.indexOf(member),
                setter == null ? null : Handles.setter(member, setter),
                getter,
                member.required,
                isNonNull(member),
                strictness(member),
                member.defaultJson,
                member.madeWhenAbsent,
                null);
    }

    private Property.Target boundTarget(MemberDraft member, Binding.Read bound, @Nullable Getter getter) {
        Setter setter = bound.setter() != null || member.boundTarget == null
                ? bound.setter()
                : Handles.setter(member, member.boundTarget);
        return new Property.Target(
                bound.type(),
                bound.parameter(),
                setter,
                bound.role() == Property.Role.EXTENSION_DATA ? null : getter,
                member.required,
                isNonNull(member),
                strictness(member),
                member.defaultJson,
                member.madeWhenAbsent && bound.role() == Property.Role.FLATTENED,
                bound);
    }

    /** Returns whether the member has a parameter, a setter or a field that reading can use. */
    boolean canBeSet(MemberDraft member) {
        boolean hasSetter =
                draft.completion == null && !usable(member.setters, member).isEmpty();
        return !isObject()
                && (member.boundIn != null
                        || member.parameter != null
                        || member.extensionData
                        || hasSetter
                        || setter(member) != null);
    }

    private boolean isObject() {
        return draft.description.kotlin().isObject();
    }

    /** Returns whether nullness demands a value on reading. */
    boolean isNonNull(MemberDraft member) {
        if (!options.respectNullness()) {
            return false;
        }
        if (member.parameter != null) {
            return member.parameter.nonNull().getAsBoolean();
        }
        Accessor setter = usedSetter(member);
        return setter != null
                && setter.kind() != Accessor.Kind.GETTER
                && setter.access().isNonNull()
                && (member.field == null || member.field.access().isNonNull());
    }

    /** Returns what Kotlin demands on reading. */
    Strictness strictness(MemberDraft member) {
        Creator.Input parameter = member.parameter;
        Accessor setter = parameter == null ? usedSetter(member) : null;
        Strictness declared = parameter != null
                ? parameter.strictness()
                : setter != null && setter.kind() != Accessor.Kind.GETTER
                        ? setter.access().strictness()
                        : Strictness.NONE;
        if (member.boundIn == null || draft.isCustomized || options.respectNullness()) {
            return declared;
        }
        // A class that was written for the other library is refused only where Kotlin's own code would refuse it.
        // The library's further demands come with the binding.
        boolean checks = parameter != null
                ? !Types.raw(parameter.type()).isPrimitive()
                : setter != null
                        && setter.kind() == Accessor.Kind.SETTER
                        && !Types.raw(setter.type()).isPrimitive();
        boolean forgives = declared.whenAbsent() == Strictness.Absence.REFUSED && (parameter == null || !checks);
        return new Strictness(
                declared.refusesNull() && checks, 0, forgives ? Strictness.Absence.USUAL : declared.whenAbsent());
    }

    private @Nullable Accessor usedSetter(MemberDraft member) {
        return member.boundIn != null ? member.boundTarget : setter(member);
    }

    /** A generic factory has type variables of its own, for which the member's type stands in. */
    private Type parameterType(MemberDraft member, Creator.Input parameter) {
        boolean sameButForVariables = !Objects.requireNonNull(draft.creator).isConstructor()
                && !(parameter.type() instanceof Class<?>)
                && Types.raw(member.type()) == Types.raw(parameter.type());
        return resolve(sameButForVariables ? member.type() : parameter.type());
    }

    private @Nullable Accessor setter(MemberDraft member) {
        if (draft.completion != null) {
            return member.builderSetter;
        }
        List<Accessor> setters = usable(member.setters, member);
        if (!setters.isEmpty()) {
            return chooseOverload(member, setters);
        }
        // A setter that is not public still guards its field, so it is not bypassed.
        for (Accessor guard : member.setters) {
            if (member.visible
                    && !member.unused.contains(guard)
                    && Types.raw(resolve(guard.type())) == Types.raw(resolve(member.type()))) {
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

    /** Takes the annotated overload, else the one that takes what the getter or field has, else, as Jackson does, the only primitive one or the one for text. */
    private Accessor chooseOverload(MemberDraft member, List<Accessor> setters) {
        Map<Class<?>, Accessor> byType = new LinkedHashMap<>();
        for (Accessor setter : setters) {
            byType.putIfAbsent(Types.raw(resolve(setter.type())), setter);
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
            Accessor match = byType.get(Types.raw(resolve(other.type())));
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

    Type resolve(Type written) {
        return Types.resolve(written, type);
    }
}
