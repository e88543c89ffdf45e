package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides how objects of a class are made, and which member each parameter takes. */
public final class Creators {
    private Creators() {}

    /**
     * Takes {@code @JsonConstructor}, else the primary or canonical constructor, else the one without parameters, else the only
     * one, else the only public one.
     */
    static void choose(TypeDraft draft) {
        List<Creator> constructors = new ArrayList<>();
        for (Creator creator : draft.description.creators()) {
            JsonConstructor mark = Annotated.find(creator.annotations(), JsonConstructor.class);
            if (mark != null && draft.creatorIsExplicit) {
                throw draft.error("@JsonConstructor stands in two places; keep one of them");
            } else if (mark != null) {
                draft.choose(creator, mark.value());
            } else if (!Annotated.ours(creator.annotations()).isEmpty()) {
                throw draft.error(
                        "of Brisk JSON's annotations, only @JsonConstructor can stand on a static method; remove the others");
            } else if (creator.isConstructor()) {
                constructors.add(creator);
            }
        }
        if (draft.creatorIsExplicit) {
            return;
        }
        if (draft.description.kotlin().primary() != null) {
            draft.creator = draft.description.kotlin().primary();
            return;
        }
        List<Class<?>> wanted = componentTypes(draft);
        for (Creator constructor : constructors) {
            if (constructors.size() == 1 || rawParameters(constructor).equals(wanted)) {
                draft.creator = constructor;
            }
        }
        List<Creator> offered = new ArrayList<>();
        for (Creator constructor : constructors) {
            if (constructor.isPublic() && !constructor.parameters().isEmpty()) {
                offered.add(constructor);
            }
        }
        if (draft.type().isRecord()) {
            return;
        }
        if (draft.creator == null) {
            draft.creator = offered.size() == 1 ? offered.get(0) : null;
        } else if (constructors.size() > 1) {
            for (Creator constructor : constructors) {
                // Lombok's @Builder leaves the constructor for all fields package-private.
                if (offered.equals(List.of(constructor))
                        || (constructors.size() == 2 && !Modifier.isPrivate(constructor.modifiers()))) {
                    weighAgainstPlain(draft, constructor);
                }
            }
        }
    }

    /**
     * A constructor without parameters, kept for some framework, would lose the input for final fields. The other one is used
     * then, unless it also takes something that is no member, which input must not set. In that case the fields are filled.
     */
    private static void weighAgainstPlain(TypeDraft draft, Creator constructor) {
        List<MemberDraft> finals = new ArrayList<>();
        boolean needed = false;
        boolean onlyMembers = true;
        for (Creator.Input parameter : constructor.parameters()) {
            MemberDraft member = parameter.name() == null ? null : existing(draft, parameter.name(), parameter);
            boolean isMember = isMarked(draft, parameter.annotations())
                    || (member != null
                            && (member.visible || isMarked(draft, member.annotations()))
                            && !isHiddenFromInput(draft, member));
            onlyMembers &= isMember;
            if (member != null
                    && member.setters.isEmpty()
                    && member.field != null
                    && Modifier.isFinal(member.field.modifiers())) {
                finals.add(member);
                needed |= isMember;
            }
        }
        if (needed && onlyMembers) {
            draft.creator = constructor;
        } else {
            finals.forEach(member -> member.fillsFinalField = true);
        }
    }

    private static boolean isHiddenFromInput(TypeDraft draft, MemberDraft member) {
        JsonIgnore ignore = member.annotation(JsonIgnore.class);
        return ignore != null
                ? ignore.when() == JsonIgnore.When.ALWAYS || ignore.when() == JsonIgnore.When.READING
                : draft.translation.ignores(member.annotations());
    }

    private static boolean isMarked(TypeDraft draft, List<Annotation> annotations) {
        return !Annotated.ours(annotations).isEmpty() || draft.translation.concerns(annotations);
    }

    /** Gives each parameter its member, or notes why the class cannot be read. */
    static void bind(TypeDraft draft) {
        for (MemberDraft member : draft.parameters) {
            member.parameter = null;
        }
        draft.parameters.clear();
        draft.candidates.removeIf(
                member -> member.accessors().isEmpty() && member.builderSetter == null && member.bound == null);
        Creator creator = draft.creator;
        draft.unreadable = obstacle(draft.type(), creator);
        if (creator != null
                && draft.unreadable == null
                && !draft.creatorIsExplicit
                && takesOnlyAMaker(draft, creator)) {
            draft.unreadable =
                    "its only constructor takes a builder or an object of the same class; add Lombok's @Jacksonized or Jackson's @JsonDeserialize(builder), or give it a constructor for its members";
        }
        if (creator == null || draft.unreadable != null || draft.type().isEnum()) {
            return;
        }
        List<String> names = new ArrayList<>(draft.parameterNames);
        for (Creator.Input parameter :
                creator.parameters().subList(names.size(), creator.parameters().size())) {
            String name = parameter.name() == null ? explicitName(draft, parameter.annotations()) : parameter.name();
            if (name == null) {
                draft.unreadable = "its constructor's parameters have no names in the class file; compile with"
                        + " -parameters, or list the names in @JsonConstructor";
                return;
            }
            names.add(name);
        }
        for (int i = 0; i < names.size(); i++) {
            MemberDraft member =
                    memberFor(draft, names.get(i), creator.parameters().get(i));
            if (member.parameter != null) {
                draft.unreadable = "two parameters take the member " + member.javaName + "; give each its own name";
                return;
            }
            member.parameter = creator.parameters().get(i);
            draft.parameters.add(member);
        }
    }

    /** Tells a constructor that input cannot serve, such as the one of Lombok's {@code @SuperBuilder}. */
    private static boolean takesOnlyAMaker(TypeDraft draft, Creator creator) {
        Creator.Input only =
                creator.parameters().size() == 1 ? creator.parameters().get(0) : null;
        if (only == null
                || draft.type().isRecord()
                || isMarked(draft, only.annotations())
                || (only.name() != null && existing(draft, only.name(), only) != null)) {
            return false;
        }
        Class<?> taken = Types.raw(only.type());
        return taken == draft.type()
                || Stream.of(taken.getMethods())
                        .anyMatch(method -> method.getName().equals("build")
                                && method.getReturnType() != Object.class
                                && method.getReturnType().isAssignableFrom(draft.type()));
    }

    /** Returns the creator of a type that is written as one value, or null if there is not exactly one that fits. */
    public static @Nullable Creator forValue(TypeDraft draft, Class<?> value) {
        if (draft.creatorIsExplicit) {
            Creator creator = Objects.requireNonNull(draft.creator);
            if (creator.parameters().size() != 1) {
                throw draft.error("it is read from one value, so its @JsonConstructor must take exactly one parameter");
            }
            return creator.invoker().isAccessible() ? creator : null;
        }
        for (boolean constructors : new boolean[] {true, false}) {
            List<Creator> fitting = new ArrayList<>();
            for (Creator creator : draft.description.creators()) {
                if (creator.isConstructor() == constructors
                        && creator.parameters().size() == 1
                        && Types.boxed(rawParameters(creator).get(0)) == Types.boxed(value)
                        && obstacle(draft.type(), creator) == null) {
                    fitting.add(creator);
                }
            }
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
        }
        return null;
    }

    private static @Nullable String obstacle(Class<?> type, @Nullable Creator creator) {
        if (creator == null || creator.isConstructor()) {
            if (Modifier.isAbstract(type.getModifiers())) {
                return "it is abstract; add @JsonPolymorphic with its subtypes, declare a concrete type, or register a"
                        + " converter";
            }
            if (type.isAnonymousClass() || needsOuterInstance(type, creator)) {
                return "it is an inner class; make it a static or top-level class";
            }
        }
        if (creator == null) {
            return "it has several constructors and none without parameters; mark one with @JsonConstructor";
        }
        return creator.invoker().isAccessible() ? null : Definitions.inaccessible("its constructor", type);
    }

    private static boolean needsOuterInstance(Class<?> type, @Nullable Creator creator) {
        if (Modifier.isStatic(type.getModifiers()) || type.getEnclosingClass() == null) {
            return false;
        }
        if (type.isMemberClass() || creator == null) {
            return true;
        }
        // A local class takes what it captures as parameters that the compiler names this$0 or val$x.
        for (Creator.Input parameter : creator.parameters()) {
            if (parameter.name() == null || parameter.name().contains("$")) {
                return true;
            }
        }
        return false;
    }

    private static MemberDraft memberFor(TypeDraft draft, String name, Creator.Input parameter) {
        MemberDraft member = existing(draft, name, parameter);
        if (member == null) {
            member = new MemberDraft(draft.type(), name);
            draft.candidates.add(member);
        }
        return member;
    }

    private static @Nullable MemberDraft existing(TypeDraft draft, String name, Creator.Input parameter) {
        String explicit = explicitName(draft, parameter.annotations());
        for (MemberDraft member : draft.candidates) {
            if (member.javaName.equals(name)) {
                return member;
            }
        }
        for (MemberDraft member : draft.candidates) {
            String jsonName = member.name == null ? explicitName(draft, member.annotations()) : member.name;
            String known = jsonName == null ? member.declaredName : jsonName;
            if (member.declaredName.equals(name) || known.equals(name) || known.equals(explicit)) {
                return member;
            }
        }
        return null;
    }

    private static @Nullable String explicitName(TypeDraft draft, List<Annotation> annotations) {
        JsonName name = Annotated.find(annotations, JsonName.class);
        return name == null || name.value().isEmpty() ? draft.translation.explicitName(annotations) : name.value();
    }

    /** Returns the parameter types of a record's canonical constructor; none for any other class. */
    public static List<Class<?>> componentTypes(TypeDraft draft) {
        List<Class<?>> types = new ArrayList<>();
        for (Accessor accessor : draft.description.accessors()) {
            if (accessor.kind() == Accessor.Kind.COMPONENT) {
                types.add(Types.raw(accessor.type()));
            }
        }
        return types;
    }

    static boolean areAlike(Creator one, Creator other) {
        return one.isConstructor() == other.isConstructor()
                && rawParameters(one).equals(rawParameters(other));
    }

    public static List<Class<?>> rawParameters(Creator creator) {
        List<Class<?>> types = new ArrayList<>();
        for (Creator.Input parameter : creator.parameters()) {
            types.add(Types.raw(parameter.type()));
        }
        return types;
    }
}
