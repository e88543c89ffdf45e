package dev.briskjson.internal.translation;

import dev.briskjson.annotation.JsonValue;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Creators;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Chooses the creator that Jackson's annotations ask for. */
final class JacksonCreators {
    private JacksonCreators() {}

    static void choose(TypeDraft draft) {
        if (draft.creatorIsExplicit || JacksonBuilders.apply(draft)) {
            return;
        }
        List<Creator> marked = matching(draft, JacksonCreators::isMarked);
        if (marked.isEmpty()) {
            marked = matching(draft, creator -> on(creator).find("ConstructorProperties") != null);
        }
        if (marked.isEmpty()) {
            marked = matching(draft, creator -> namesItsParameters(draft, creator));
        }
        if (marked.size() > 1) {
            draft.obstruct("Jackson's @JsonCreator, or the like, on several constructors or factories");
        } else if (marked.size() == 1) {
            choose(draft, marked.get(0));
        } else if (draft.creator != null && isDisabled(draft.creator)) {
            draft.obstruct(
                    "Jackson's @JsonCreator(mode = DISABLED) or @JsonIgnore on the constructor that reading needs");
        }
    }

    private static void choose(TypeDraft draft, Creator creator) {
        boolean isValue = draft.type().isEnum()
                || draft.carriesOurs(JsonValue.class)
                || JacksonAnnotations.of(draft.allAnnotations()).says("JsonValue", "value");
        boolean delegates = delegates(draft, creator, isValue);
        if (delegates ? creator.parameters().size() != 1 : isValue) {
            draft.obstruct("Jackson's @JsonCreator with parameters that do not match how it is written");
        } else if (delegates && !isValue) {
            delegate(draft, creator);
        } else {
            JacksonAnnotation listed = on(creator).find("ConstructorProperties");
            draft.choose(
                    creator,
                    listed == null ? new String[0] : listed.texts("value").toArray(new String[0]));
        }
    }

    private static void delegate(TypeDraft draft, Creator creator) {
        Type taken = creator.parameters().get(0).type();
        // Beside a creator for a string or number, Jackson still reads objects through the plain constructor.
        boolean readsObjectsToo = !Map.class.isAssignableFrom(Types.raw(taken))
                && Types.isJdk(Types.raw(taken))
                && !matching(
                                draft,
                                other -> other.isConstructor()
                                        && other.parameters().isEmpty())
                        .isEmpty();
        if (readsObjectsToo || !creator.invoker().isAccessible()) {
            draft.obstruct("Jackson's delegating @JsonCreator beside another way to read it");
        }
        draft.creator = null;
        draft.completion = new ClassShape.Completion(taken, value -> Handles.create(creator.invoker(), value));
    }

    /** Returns whether the creator takes the whole value, rather than members of it. */
    private static boolean delegates(TypeDraft draft, Creator creator, boolean isValue) {
        JacksonAnnotation mark = on(creator).find("JsonCreator");
        if (mark != null && mark.isSet("mode")) {
            return mark.text("mode").equals("DELEGATING");
        }
        if (creator.parameters().size() != 1) {
            return false;
        }
        Creator.Input parameter = creator.parameters().get(0);
        if (JacksonAnnotations.of(parameter.annotations()).areExplicit()) {
            return false;
        }
        if (isValue || on(creator).find("ConstructorProperties") != null) {
            return isValue;
        }
        for (MemberDraft member : draft.candidates) {
            boolean explicit = JacksonAnnotations.of(member.annotations()).areExplicit();
            if (member.declaredName.equals(parameter.name()) && (member.visible || explicit)) {
                // Whether a bare final field counts as the parameter's member depends on Jackson's settings.
                if (!explicit && member.getters.isEmpty()) {
                    draft.obstruct("Jackson's @JsonCreator with one parameter and no mode");
                }
                return false;
            }
        }
        return true;
    }

    private static boolean isMarked(Creator creator) {
        return on(creator).find("JsonCreator") != null;
    }

    /** The compiler copies a record's annotations to its canonical constructor, where they choose nothing. */
    private static boolean namesItsParameters(TypeDraft draft, Creator creator) {
        return creator.isConstructor()
                && !(draft.type().isRecord() && Creators.rawParameters(creator).equals(Creators.componentTypes(draft)))
                && creator.parameters().stream()
                        .anyMatch(parameter ->
                                JacksonAnnotations.of(parameter.annotations()).explicitName() != null);
    }

    private static boolean isDisabled(Creator creator) {
        JacksonAnnotation mark = on(creator).find("JsonCreator");
        return on(creator).ignore() || (mark != null && mark.text("mode").equals("DISABLED"));
    }

    private static List<Creator> matching(TypeDraft draft, Predicate<Creator> test) {
        return draft.description.creators().stream()
                .filter(creator -> !isDisabled(creator) && test.test(creator))
                .toList();
    }

    private static JacksonAnnotations on(Creator creator) {
        return JacksonAnnotations.of(creator.annotations());
    }
}
