package dev.briskjson.internal.translation;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.internal.contract.Inclusion;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Omit;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates the Jackson annotations of one member. Unlike ours, they mean different things on different accessors. */
final class JacksonMember {
    private final TypeDraft draft;
    private final MemberDraft member;
    private final JacksonAnnotations onField;
    private final JacksonAnnotations onParameter;
    private final JacksonAnnotations anywhere;

    JacksonMember(TypeDraft draft, MemberDraft member) {
        this.draft = draft;
        this.member = member;
        onField = JacksonAnnotations.of(member.field == null ? List.of() : member.field.annotations());
        List<Annotation> reading = new ArrayList<>();
        if (member.parameter != null) {
            reading.addAll(member.parameter.annotations());
        }
        if (member.builderSetter != null) {
            reading.addAll(member.builderSetter.annotations());
        }
        onParameter = JacksonAnnotations.of(reading);
        List<Annotation> all = new ArrayList<>();
        member.accessors().forEach(accessor -> all.addAll(accessor.annotations()));
        all.addAll(reading);
        anywhere = JacksonAnnotations.of(all);
    }

    static boolean hasIgnoredType(MemberDraft member) {
        if (member.isConstant()) {
            return false;
        }
        List<Annotation> annotations = new ArrayList<>();
        Class<?> type = Types.raw(member.type());
        if (!Types.isJdk(type)) {
            for (Class<?> each : Types.hierarchy(type)) {
                Collections.addAll(annotations, each.getDeclaredAnnotations());
            }
        }
        return JacksonAnnotations.of(annotations).says("JsonIgnoreType", "value");
    }

    /** To Jackson, a named field {@code isOpen} and a plain method {@code isOpen()} are two members. */
    static void separateFlags(TypeDraft draft) {
        for (MemberDraft member : List.copyOf(draft.candidates)) {
            if (!member.declaredName.equals(member.javaName)
                    && member.field != null
                    && JacksonAnnotations.of(member.field.annotations()).areExplicit()
                    && !JacksonAnnotations.of(member.field.annotations()).ignore()
                    && !member.declaredName.equals(
                            JacksonAnnotations.of(member.field.annotations()).explicitName())
                    && Annotated.ours(member.annotations()).isEmpty()
                    && Stream.concat(member.getters.stream(), member.setters.stream())
                            .allMatch(method ->
                                    JacksonAnnotations.of(method.annotations()).isEmpty())) {
                MemberDraft methods = new MemberDraft(draft.type(), member.declaredName);
                methods.getters.addAll(member.getters);
                methods.setters.addAll(member.setters);
                methods.visible = member.visible;
                member.getters.clear();
                member.setters.clear();
                member.declaredName = member.javaName;
                draft.candidates.add(methods);
            }
        }
    }

    /** Returns the place that {@code @JsonProperty} gives it; without one, it comes after those that have one. */
    int index() {
        JacksonAnnotation property = anywhere.find("JsonProperty");
        return property != null && property.isSet("index") ? property.number("index") : Integer.MAX_VALUE;
    }

    /** Returns the annotation that shapes its value or leaves it out, or null. */
    @Nullable
    JacksonAnnotation shaping() {
        JacksonAnnotation format = anywhere.find("JsonFormat");
        return format != null ? format : anywhere.find("JsonInclude");
    }

    void apply(JacksonFormats formats) {
        if (member.isConstant()) {
            applyToConstant();
            return;
        }
        if (member.extensionData) {
            return;
        }
        applyHiding();
        if (anywhere.says("JsonValue", "value") && !draft.carriesOurs(JsonValue.class)) {
            member.isValue = true;
            member.included = true;
        }
        if (!member.isMember() && Annotated.ours(member.annotations()).isEmpty()) {
            return;
        }
        if (anywhere.says("JsonUnwrapped", "enabled")) {
            applyUnwrapped(Objects.requireNonNull(anywhere.find("JsonUnwrapped")));
        } else if (member.annotation(JsonFlatten.class) == null && member.annotation(JsonExtensionData.class) == null) {
            applyNames();
        }
        applyRequired();
        applyInclusion();
        JacksonAnnotation deserialize = anywhere.find("JsonDeserialize");
        if (deserialize != null && deserialize.isSet("as")) {
            member.readAs = deserialize.type("as");
            if (!Types.raw(member.type()).isAssignableFrom(member.readAs)) {
                obstruct(deserialize.describe("as"));
            }
        }
        JacksonAnnotation format = anywhere.find("JsonFormat");
        if (format != null && member.isValue && draft.type().isEnum()) {
            obstruct(format.describe() + " beside @JsonValue");
        } else if (format != null) {
            requireAgreement(format);
            formats.apply(member, format);
        }
    }

    void applyHiding() {
        if ((member.isMember() || !member.accessors().isEmpty()) && hasIgnoredType(member)) {
            member.read = false;
            member.written = false;
        }
        applyVisibility();
        for (JacksonAnnotations part : parts()) {
            JacksonAnnotation property = part.find("JsonProperty");
            member.read &= property == null || !property.text("access").equals("READ_ONLY");
            member.written &= property == null || !property.text("access").equals("WRITE_ONLY");
        }
    }

    private void applyToConstant() {
        JacksonAnnotation property = onField.find("JsonProperty");
        member.name = onField.explicitName();
        if (property != null && member.name == null) {
            obstruct(property.describe() + " without a name");
        }
        applyAliases();
        member.enumFallback =
                onField.find("JsonEnumDefaultValue") != null && !draft.carriesOurs(JsonEnumFallback.class);
    }

    /** {@code @JsonIgnore} hides the whole member, but for the accessors that another annotation asks for. */
    private void applyVisibility() {

        boolean getterIgnored = dropIgnored(member.getters);
        boolean setterIgnored = dropIgnored(member.setters);
        if (!anywhere.areExplicit()) {
            if (getterIgnored || setterIgnored || onField.ignore() || onParameter.ignore()) {
                member.unused.clear();
                member.read = false;
                member.written = false;
            }
            return;
        }
        member.included = true;

        boolean byGetter = preferExplicit(member.getters);
        boolean bySetter = preferExplicit(member.setters) || (onParameter.areExplicit() && !onParameter.ignore());
        boolean byField = onField.areExplicit() && !onField.ignore();
        member.fillsFinalField |= byField;
        if (!byGetter) {
            // An annotated record component is itself the annotated getter.
            boolean byComponent = byField && member.field != null && member.field.kind() == Accessor.Kind.COMPONENT;
            member.getters.stream()
                    .filter(getter -> byComponent || !getter.isPublic())
                    .forEach(member.unused::add);
        }
        boolean plainGetter = !member.unused.containsAll(member.getters);
        boolean openField = member.field != null
                && (member.field.isPublic() || member.annotation(JsonName.class) != null)
                && !getterIgnored;
        member.written &= byGetter || byField || (!onField.ignore() && (plainGetter || openField));
        boolean plainSetter = !setterIgnored || !member.unused.containsAll(member.setters);
        member.read &= bySetter || byField || (!onField.ignore() && !onParameter.ignore() && plainSetter);
    }

    private boolean dropIgnored(List<Accessor> methods) {
        return member.unused.addAll(
                methods.stream().filter(method -> on(method, methods).ignore()).toList());
    }

    /** Returns whether any of the methods is annotated; the others are then not used. */
    private boolean preferExplicit(List<Accessor> methods) {
        List<Accessor> others = methods.stream()
                .filter(method ->
                        member.unused.contains(method) || !on(method, methods).areExplicit())
                .toList();
        boolean found = others.size() < methods.size();
        if (found) {
            member.unused.addAll(others);
        }
        return found;
    }

    /** Returns the annotations of a method, with those of the declarations that it overrides. */
    static JacksonAnnotations on(Accessor method, List<Accessor> declarations) {
        List<Annotation> annotations = new ArrayList<>();
        for (Accessor other : declarations) {
            if (other.name().equals(method.name())
                    && (method.kind() == Accessor.Kind.GETTER || Types.raw(other.type()) == Types.raw(method.type()))) {
                annotations.addAll(other.annotations());
            }
        }
        return JacksonAnnotations.of(annotations);
    }

    private List<JacksonAnnotations> parts() {
        List<JacksonAnnotations> parts = new ArrayList<>(List.of(onField, onParameter));
        for (List<Accessor> methods : List.of(member.getters, member.setters)) {
            for (Accessor method : methods) {
                if (!member.unused.contains(method)) {
                    parts.add(on(method, methods));
                }
            }
        }
        return parts;
    }

    private void applyNames() {
        Set<String> names = new TreeSet<>();
        for (JacksonAnnotations part : parts()) {
            String name = part.explicitName();
            if (name != null) {
                names.add(name);
            }
        }
        if (names.size() > 1 && member.annotation(JsonName.class) == null) {
            obstruct("Jackson's @JsonProperty with the different names " + names);
        } else if (!names.isEmpty()) {
            member.name = names.iterator().next();
            if (member.builderSetter != null && onParameter.explicitName() == null) {
                member.aliases.add(member.declaredName);
            }
        }
        applyAliases();
    }

    private void applyAliases() {
        for (JacksonAnnotation mark : anywhere.all()) {
            if (mark.name().equals("JsonAlias")) {
                mark.texts("value").stream()
                        .filter(alias -> !member.aliases.contains(alias))
                        .forEachOrdered(member.aliases::add);
            }
        }
    }

    private void applyUnwrapped(JacksonAnnotation unwrapped) {
        member.flattenPrefix = unwrapped.text("prefix");
        member.included = true;
        member.madeWhenAbsent = member.annotation(JsonFlatten.class) == null;
        // Jackson decides by each value whether it can be unwrapped.
        if (Types.isJdk(Types.raw(Types.resolve(member.type(), draft.type())))) {
            obstruct(unwrapped.describe() + " on " + member.type().getTypeName());
        }
    }

    private void applyRequired() {
        for (JacksonAnnotations part : parts()) {
            JacksonAnnotation property = part.find("JsonProperty");
            if (property == null) {
                continue;
            }

            boolean required = property.isSet("isRequired")
                    ? property.text("isRequired").equals("TRUE")
                    : property.flag("required");
            // Jackson demands only what a creator takes.
            member.required |= required && member.parameter != null && member.annotation(JsonDefault.class) == null;
        }
    }

    private void applyInclusion() {
        JacksonAnnotation include = anywhere.find("JsonInclude");
        if (include == null) {
            return;
        }
        switch (include.text("value")) {
            case "USE_DEFAULTS" -> {}
            case "ALWAYS" -> member.omit = Omit.NEVER;
            case "NON_DEFAULT" ->
                member.inclusion =
                        draft.inclusion == Inclusion.NON_INITIAL ? Inclusion.NON_INITIAL : Inclusion.NON_DEFAULT;
            case "NON_NULL", "NON_ABSENT", "NON_EMPTY" -> member.inclusion = Inclusion.valueOf(include.text("value"));
            default -> obstruct(include.describe("value"));
        }
    }

    /** A member has one format here, where Jackson may have one for each direction. */
    private void requireAgreement(JacksonAnnotation format) {
        for (JacksonAnnotations part : parts()) {
            JacksonAnnotation other = part.find("JsonFormat");
            if (other != null && !other.equals(format)) {
                obstruct(format.describe() + " twice, with different values");
            }
        }
    }

    private void obstruct(String what) {
        draft.obstruct(member.label(), what);
    }
}
