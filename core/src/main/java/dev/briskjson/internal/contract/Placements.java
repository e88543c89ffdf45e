package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonCoerce;
import dev.briskjson.annotation.JsonConstructor;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.annotation.JsonOnly;
import dev.briskjson.annotation.JsonOrder;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses the annotations and customizer calls that could have no effect where they stand. */
final class Placements {
    /** What a class that is not written as an object cannot use. */
    private static final Set<Class<?>> FOR_OBJECTS = Set.of(
            JsonIgnore.class,
            JsonOnly.class,
            JsonPolymorphic.class,
            JsonSubtype.class,
            JsonSubtype.All.class,
            JsonCoerce.class);

    /** What shapes a value, rather than its place in an object. */
    private static final Set<Class<?>> FOR_VALUES = Set.of(
            JsonValue.class,
            JsonConvert.class,
            JsonNumberHandling.class,
            JsonFormat.class,
            JsonEnumFormat.class,
            JsonKeyedBy.class,
            JsonInString.class,
            JsonFalseAsNull.class);

    private Placements() {}

    /** Checks a class that is not written as an object for the annotations of one. */
    static void checkShape(TypeDraft draft) {
        MemberDraft value = draft.valueMember();
        Class<?> type = draft.type();
        String shape = shape(type, value != null);
        if (shape == null) {
            return;
        }
        for (Annotation annotation : draft.description.annotations()) {
            if (FOR_OBJECTS.contains(annotation.annotationType())
                    || (annotation instanceof JsonNaming && !type.isEnum())
                    || (annotation instanceof JsonNumberHandling && value == null)) {
                throw draft.error(Annotated.name(annotation) + " cannot stand on " + shape + "; remove it");
            }
        }
        for (MemberDraft member : draft.candidates) {
            for (Annotation annotation : member.ownAnnotations()) {
                boolean fits = member.isValue
                        ? FOR_VALUES.contains(annotation.annotationType())
                        : member.isConstant() || annotation instanceof JsonIgnore;
                if (!fits) {
                    throw member.error(Annotated.name(annotation) + " has no effect in " + shape + "; remove it");
                }
            }
        }
        if (type.isEnum()) {
            checkEnum(draft, value);
        }
    }

    /** A factory, or a value that is no plain name or number, takes the place of the table of constants. */
    private static void checkEnum(TypeDraft draft, @Nullable MemberDraft value) {
        boolean byFactory = draft.creatorIsExplicit;
        boolean hasNoNames = value != null && (byFactory || ValueShapes.isReadByValue(draft, value));
        String remedy = " has no effect in an enum that is read through " + (byFactory ? "a factory" : "its @JsonValue")
                + "; remove it";
        for (Annotation annotation : draft.description.annotations()) {
            if ((annotation instanceof JsonEnumFormat && (byFactory || hasNoNames))
                    || (annotation instanceof JsonNaming
                            && value != null
                            && (hasNoNames || ValueShapes.isName(value)))) {
                throw draft.error(Annotated.name(annotation) + remedy);
            }
        }
        for (MemberDraft member : draft.candidates) {
            for (Annotation annotation : member.ownAnnotations()) {
                if (annotation instanceof JsonName name
                        ? hasNoNames || (byFactory && name.aliases().length > 0)
                        : annotation instanceof JsonEnumFallback && byFactory) {
                    throw member.error(
                            (annotation instanceof JsonName && !hasNoNames ? "an alias" : Annotated.name(annotation))
                                    + remedy);
                }
            }
        }
    }

    private static @Nullable String shape(Class<?> type, boolean isValue) {
        if (type.isEnum()) {
            return "an enum";
        }
        if (isValue) {
            return "a class that is written as its @JsonValue";
        }
        if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            return "a collection or map, of which only the contents are written";
        }
        return Throwable.class.isAssignableFrom(type)
                ? "a Throwable, of which only the message and type are written"
                : null;
    }

    /** Checks what a class's own customizer did to its members, whose earlier counts of changes are {@code before}. */
    static void checkCustomized(TypeDraft draft, int[] before) {
        String shape = shape(draft.type(), draft.valueMember() != null);
        for (int i = 0; shape != null && i < before.length; i++) {
            MemberDraft member = draft.candidates.get(i);
            boolean fits = member.isConstant()
                    || member.isValue
                    || member.rules.hidesFromReading
                    || member.rules.hidesFromWriting;
            if (!fits && member.rules.changes != before[i]) {
                throw member.error(
                        "a contract customizer changes it, which has no effect in " + shape + "; register a converter");
            }
        }
    }

    /** Checks, once the customizers have run, that all that was shaped is in use. */
    static void checkReach(TypeDraft draft) {
        for (MemberDraft member : draft.candidates) {
            if (!member.isMember()
                    && member.isShaped()
                    && (Exposure.of(draft, member, true) != Exposure.HIDDEN
                            || Exposure.of(draft, member, false) != Exposure.HIDDEN)) {
                throw member.error("a contract customizer changes it, but it is not a member; call include() on it");
            }
        }
        for (Creator creator : draft.description.creators()) {
            // The compiler copies the annotations of a record's components to its canonical constructor.
            boolean canonical =
                    creator.isConstructor() && Creators.rawParameters(creator).equals(Creators.componentTypes(draft));
            if (!canonical && Annotated.find(creator.annotations(), JsonConstructor.class) == null) {
                requireApplied(draft, creator);
            }
        }
    }

    private static void requireApplied(TypeDraft draft, Creator creator) {
        for (Creator.Input parameter : creator.parameters()) {
            for (Annotation annotation : Annotated.ours(parameter.annotations())) {
                if (draft.candidates.stream().noneMatch(member -> member.rules.applied.contains(annotation))) {
                    throw Definitions.error(
                            draft.type().getName() + (parameter.name() == null ? "" : "." + parameter.name()),
                            Annotated.name(annotation)
                                    + " stands on a parameter that reading does not use; mark its constructor or factory with @JsonConstructor, or move it to the field or getter");
                }
            }
        }
    }

    /** Checks that nothing was asked of a member that does not fit its role. */
    static void checkRole(MemberDraft member) {
        if (member.enumFallback) {
            throw member.error("@JsonEnumFallback can only stand on an enum constant; move it there");
        } else if (member.required && member.rules.defaultJson != null) {
            throw member.error("a required member has no use for @JsonDefault; remove one of the two");
        } else if (member.isNamed()) {
            return;
        }
        boolean flattened = member.flattenPrefix != null;
        if ((flattened && member.extensionData)
                || member.name != null
                || !member.aliases.isEmpty()
                || member.isConverted()
                || (flattened
                        ? !member.style.equals(Style.PLAIN)
                        : (member.required || member.rules.defaultJson != null))) {
            throw member.error(
                    (flattened ? "@JsonFlatten" : "@JsonExtensionData")
                            + " leaves this member no name or value of its own; remove the annotations that need one, such as @JsonName or @JsonConvert");
        }
        JsonIgnore ignore = Annotated.find(member.ownAnnotations(), JsonIgnore.class);
        if (ignore != null && AnnotationRules.omission(ignore.when()) != null) {
            throw member.error(
                    "it has no value of its own for @JsonIgnore to test; remove @JsonIgnore, or use a shouldSerialize method");
        }
    }

    /** Checks a member that does not go in some direction for what was asked about that direction. */
    static void checkUnused(MemberDraft member, boolean reading, boolean isExposed) {
        String remedy = reading
                ? " stands on a member that is never read; remove it, or give the member a setter or a parameter"
                : " stands on a member that is never written; remove it, or give the member a getter";
        if (reading && isExposed && (member.required || member.rules.defaultJson != null)) {
            throw member.error((member.required ? "@JsonRequired" : "@JsonDefault") + remedy);
        }
        List<Annotation> own = member.ownAnnotations();
        // Hiding by a customizer or by the type's rule overrides the member's annotations, and is no mistake.
        JsonIgnore ignore = Annotated.find(own, JsonIgnore.class);
        if (isExposed || (ignore != null && AnnotationRules.omission(ignore.when()) == null)) {
            for (Annotation annotation : own) {
                if (reading ? isAboutReading(annotation) : isAboutWriting(annotation)) {
                    throw member.error(
                            (annotation instanceof JsonName ? "an alias" : Annotated.name(annotation)) + remedy);
                }
            }
        }
    }

    private static boolean isAboutWriting(Annotation annotation) {
        return annotation instanceof JsonOrder
                || (annotation instanceof JsonIgnore rule && AnnotationRules.omission(rule.when()) != null);
    }

    private static boolean isAboutReading(Annotation annotation) {
        return annotation instanceof JsonRequired
                || annotation instanceof JsonDefault
                || annotation instanceof JsonInString
                || annotation instanceof JsonCoerce
                || (annotation instanceof JsonName name && name.aliases().length > 0);
    }
}
