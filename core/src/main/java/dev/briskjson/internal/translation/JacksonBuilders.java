package dev.briskjson.internal.translation;

import dev.briskjson.internal.contract.Building;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.MemberFinder;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.UnknownMembers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Translates {@code @JsonDeserialize(builder)}, which Lombok's {@code @Jacksonized} adds. The builder's methods become
 * the way to read the class's own members, so all that is said about those still holds.
 */
final class JacksonBuilders {
    private final TypeDraft draft;
    private final TypeDescription builder;
    private final JacksonAnnotations onBuilder;

    private JacksonBuilders(TypeDraft draft, Class<?> builderClass) {
        this.draft = draft;
        builder = draft.descriptions.of(builderClass);
        List<Annotation> annotations = new ArrayList<>(builder.annotations());
        annotations.addAll(builder.inheritedAnnotations());
        onBuilder = JacksonAnnotations.of(annotations);
    }

    /** Returns whether the class names a builder. */
    static boolean apply(TypeDraft draft) {
        JacksonAnnotation deserialize = JacksonAnnotations.on(draft).find("JsonDeserialize");
        if (deserialize == null || !deserialize.isSet("builder")) {
            return false;
        }
        if (!new JacksonBuilders(draft, deserialize.type("builder")).translate()) {
            draft.obstruct(deserialize.describe("builder") + " with a builder that only Jackson can use");
        }
        return true;
    }

    private boolean translate() {
        JacksonAnnotation settings = onBuilder.find("JsonPOJOBuilder");
        Creator constructor = builder.creators().stream()
                .filter(each -> each.isConstructor() && each.parameters().isEmpty())
                .findFirst()
                .orElse(null);
        Getter build = buildMethod(settings == null ? "build" : settings.text("buildMethodName"));
        if (constructor == null || build == null || !isPlain() || !agreesWithItsClass()) {
            return false;
        }
        draft.creator = new Creator(false, Modifier.PUBLIC, List.of(), List.of(), constructor.invoker());
        draft.completion = new ClassShape.Completion(null, new Building(build, filled -> filled));
        String prefix = settings == null ? "with" : settings.text("withPrefix");
        return builder.accessors().stream()
                .filter(accessor -> accessor.kind() == Accessor.Kind.SETTER)
                .allMatch(setter -> addSetter(setter, prefix));
    }

    private @Nullable Getter buildMethod(String name) {
        for (Accessor method : builder.accessors()) {
            if (method.kind() == Accessor.Kind.GETTER
                    && method.name().equals(name)
                    && draft.type().isAssignableFrom(Types.raw(Types.resolve(method.type(), builder.type())))) {
                return method.access().getter();
            }
        }
        return null;
    }

    /** A plain builder changes itself, is made without arguments, and takes everything through its methods. */
    private boolean isPlain() {
        boolean changes = false;
        for (Accessor accessor : builder.accessors()) {
            boolean isField = accessor.kind() == Accessor.Kind.FIELD;
            changes |= isField && !Modifier.isFinal(accessor.modifiers());
            JacksonAnnotations marks = JacksonAnnotations.of(accessor.annotations());
            if (accessor.kind() == Accessor.Kind.SETTER) {
                draft.obstruct(
                        builder.type().getName() + "." + accessor.name(), UnderstoodAnnotations.MEMBER.unknown(marks));
            } else if (!marks.isEmpty() || (isField && accessor.isPublic())) {
                return false;
            }
        }
        return changes
                && builder.creators().stream()
                        .allMatch(each ->
                                JacksonAnnotations.of(each.annotations()).isEmpty());
    }

    /** Jackson reads by the builder's annotations and we by the class's. Lombok gives both the same. */
    private boolean agreesWithItsClass() {
        JacksonAnnotations onClass = JacksonAnnotations.on(draft);
        for (JacksonAnnotation mark : onBuilder.all()) {
            if (mark.name().equals("JsonIgnoreProperties")
                    && mark.texts("value").isEmpty()) {
                draft.unknownMembers = mark.flag("ignoreUnknown") ? UnknownMembers.IGNORE : null;
            } else if (!mark.name().equals("JsonPOJOBuilder") && !onClass.all().contains(mark)) {
                return false;
            }
        }
        return Objects.equals(onClass.find("JsonNaming"), onBuilder.find("JsonNaming"));
    }

    private boolean addSetter(Accessor setter, String prefix) {
        JacksonAnnotations marks = JacksonAnnotations.of(setter.annotations());
        boolean prefixed = setter.name().startsWith(prefix) && setter.name().length() > prefix.length();
        // Lombok's own methods have a dollar sign.
        if (setter.name().contains("$") || !(prefixed || marks.areExplicit())) {
            return true;
        }
        String rest = prefixed ? setter.name().substring(prefix.length()) : setter.name();
        MemberDraft member =
                memberFor(prefix.isEmpty() ? rest : MemberFinder.decapitalized(rest), marks.explicitName());
        Type type = Types.resolve(setter.type(), builder.type());
        if (member.builderSetter != null) {
            return Types.raw(member.builderSetter.type()) == Types.raw(type) && marks.isEmpty();
        }
        // A generic builder has type variables of its own, for which the member's type stands in.
        boolean generic = draft.type().getTypeParameters().length > 0 && !(setter.type() instanceof Class<?>);
        if (generic && !member.accessors().isEmpty() && Types.raw(type).isAssignableFrom(Types.raw(member.type()))) {
            type = member.type();
        } else if (generic) {
            return false;
        }
        member.builderSetter = new Accessor(
                setter.kind(),
                setter.owner(),
                setter.name(),
                type,
                setter.modifiers(),
                setter.annotations(),
                setter.access());
        return Annotated.ours(setter.annotations()).isEmpty();
    }

    private MemberDraft memberFor(String name, @Nullable String explicit) {
        for (MemberDraft member : draft.candidates) {
            if (member.javaName.equals(name) || member.declaredName.equals(name)) {
                return member;
            }
        }
        for (MemberDraft member : draft.candidates) {
            if (explicit != null
                    && explicit.equals(
                            JacksonAnnotations.of(member.annotations()).explicitName())) {
                return member;
            }
        }
        MemberDraft member = new MemberDraft(draft.type(), name);
        draft.candidates.add(member);
        return member;
    }
}
