package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonCoerce;
import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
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
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Omit;
import dev.briskjson.spi.generated.AnnotationLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies our annotations to a draft, through the same calls that a contract customizer has. */
final class AnnotationRules {
    static final String CONDITION_PREFIX = "shouldSerialize";

    private AnnotationRules() {}

    static void apply(TypeRules rules) {
        TypeDraft draft = rules.draft;
        for (Annotation annotation : Annotated.ours(draft.description.annotations())) {
            applyOwn(rules, annotation);
        }
        List<Annotation> onType = new ArrayList<>(draft.description.annotations());
        onType.addAll(draft.description.inheritedAnnotations());
        JsonNaming naming = Annotated.find(onType, JsonNaming.class);
        if (naming != null) {
            rules.naming(naming.value());
        }
        JsonNumberHandling numbers = Annotated.find(onType, JsonNumberHandling.class);
        if (numbers != null) {
            rules.numberHandling(numbers.value());
        }
        JsonCoerce coerce = Annotated.find(onType, JsonCoerce.class);
        if (coerce != null) {
            rules.coerce(coerce.value());
        }
        JsonIgnore typeRule = Annotated.find(onType, JsonIgnore.class);
        Omit typeOmits = typeRule == null ? null : omission(typeRule.when());
        if (typeOmits != null) {
            rules.omit(typeOmits);
        }
        for (MemberDraft member : draft.candidates) {
            List<Annotation> annotations = Annotated.ours(member.annotations());
            if (typeRule != null && typeOmits == null && Annotated.find(annotations, JsonIgnore.class) == null) {
                applyIgnore(member, typeRule.when());
            }
            apply(member, annotations);
        }
        applyOnly(draft, Annotated.find(onType, JsonOnly.class) != null);
        applyConditions(draft);
    }

    /** Applies the annotations of one member. */
    static void apply(MemberDraft member, List<Annotation> annotations) {
        JsonName name = Annotated.find(annotations, JsonName.class);
        if (name != null && !name.value().isEmpty() && Annotated.find(annotations, JsonAt.class) != null) {
            throw member.error(
                    "the last step of @JsonAt is the member's name, so @JsonName can only give aliases; remove the name from @JsonName");
        }
        Set<Class<?>> kinds = new HashSet<>();
        for (Annotation annotation : annotations) {
            if (!kinds.add(annotation.annotationType())) {
                throw member.error(Annotated.name(annotation) + " stands on it twice with different values; keep one");
            }
            if (member.isConstant() && !(annotation instanceof JsonName || annotation instanceof JsonEnumFallback)) {
                throw member.error(Annotated.name(annotation) + " cannot stand on an enum constant; remove it");
            }
            if (!member.rules.applied.contains(annotation)) {
                member.rules.applied.add(annotation);
                apply(member, annotation);
            }
        }
        boolean hidden =
                (member.rules.hidesFromReading || !member.read) && (member.rules.hidesFromWriting || !member.written);
        if (!annotations.isEmpty() && !member.isMember() && !hidden) {
            throw member.error(Annotated.name(annotations.get(0))
                    + " stands on something that is not a member; add @JsonName, or a public getter or setter");
        }
    }

    private static void apply(MemberDraft member, Annotation annotation) {
        if (annotation instanceof JsonName name) {
            member.included = true;
            member.rules.aliases(name.aliases());
            if (!name.value().isEmpty()) {
                member.rules.name(name.value());
            }
        } else if (annotation instanceof JsonIgnore ignore) {
            applyIgnore(member, ignore.when());
        } else if (annotation instanceof JsonOnly) {
            member.included = true;
        } else if (annotation instanceof JsonAt at) {
            member.rules.at(at.value());
        } else if (annotation instanceof JsonCoerce coerce) {
            member.rules.coerce(coerce.value());
        } else if (annotation instanceof JsonOrder order) {
            member.rules.order(order.value());
        } else if (annotation instanceof JsonRequired) {
            member.rules.required();
        } else if (annotation instanceof JsonDefault value) {
            member.rules.defaultJson(value.value());
        } else if (annotation instanceof JsonNumberHandling numbers) {
            member.rules.numberHandling(numbers.value());
        } else if (annotation instanceof JsonFormat format) {
            member.rules.format(format.pattern(), format.locale(), format.zone());
        } else if (annotation instanceof JsonEnumFormat format) {
            member.rules.enumFormat(format.value());
        } else if (annotation instanceof JsonConvert convert) {
            member.rules.converterFactory(FixedConverter.named(convert, member.label()));
        } else if (annotation instanceof JsonValue) {
            member.rules.asValue();
        } else if (annotation instanceof JsonEnumFallback) {
            member.rules.enumFallback();
        } else if (annotation instanceof JsonExtensionData) {
            member.rules.extensionData();
        } else if (annotation instanceof JsonFlatten flatten) {
            member.rules.flatten(flatten.prefix());
        } else if (annotation instanceof JsonKeyedBy keyedBy) {
            member.rules.keyedBy(keyedBy.value());
        } else if (annotation instanceof JsonInString) {
            member.rules.inString();
        } else if (annotation instanceof JsonFalseAsNull) {
            member.rules.falseAsNull();
        } else {
            throw member.error(Annotated.name(annotation) + " cannot stand on a member; move it to a constructor or a"
                    + " static factory");
        }
    }

    /** Applies the annotations that subclasses do not inherit. */
    private static void applyOwn(TypeRules rules, Annotation annotation) {
        TypeDraft draft = rules.draft;
        if (annotation instanceof JsonEnumFormat format) {
            rules.enumFormat(format.value());
        } else if (annotation instanceof JsonPolymorphic polymorphic) {
            addFamily(rules, polymorphic);
        } else if (annotation instanceof JsonSubtype subtype) {
            addSubtype(rules, subtype);
        } else if (annotation instanceof JsonSubtype.All all) {
            for (JsonSubtype subtype : all.value()) {
                addSubtype(rules, subtype);
            }
        } else if (annotation instanceof JsonValue) {
            Creator primary = draft.description.kotlin().primary();
            if (primary != null && primary.parameters().size() == 1) {
                rules.member(Objects.requireNonNull(primary.parameters().get(0).name()))
                        .asValue();
            } else if (draft.type().isRecord() && draft.type().getRecordComponents().length == 1) {
                draft.candidates.get(0).rules.asValue();
            } else {
                throw draft.error("@JsonValue on a type needs a record with one component; move it to an accessor");
            }
        }
    }

    private static void addFamily(TypeRules rules, JsonPolymorphic polymorphic) {
        rules.polymorphic(polymorphic.property());
        if (has(polymorphic, "tag")) {
            rules.tag(polymorphic.tag());
        }
        if (has(polymorphic, "content") && !polymorphic.content().isEmpty()) {
            rules.content(polymorphic.content());
        }
        if (has(polymorphic, "fallback") && polymorphic.fallback() != void.class) {
            rules.fallback(polymorphic.fallback());
        }
    }

    /** Code that was generated before an attribute existed does not implement it. */
    private static boolean has(Annotation annotation, String attribute) {
        return !(annotation instanceof AnnotationLiteral literal) || literal.attributeNamed(attribute) != null;
    }

    private static void addSubtype(TypeRules rules, JsonSubtype subtype) {
        if (has(subtype, "aliases") && subtype.aliases().length > 0) {
            rules.aliases(subtype.type(), subtype.aliases());
        }
        if (subtype.id() == Integer.MIN_VALUE) {
            rules.subtype(
                    subtype.type(), subtype.name().isEmpty() ? subtype.type().getSimpleName() : subtype.name());
        } else if (subtype.name().isEmpty()) {
            rules.subtype(subtype.type(), subtype.id());
        } else {
            throw rules.draft.error(
                    "@JsonSubtype gives " + subtype.type().getName() + " both a name and an id; keep one");
        }
    }

    private static void applyIgnore(MemberDraft member, JsonIgnore.When when) {
        switch (when) {
            case ALWAYS -> member.rules.ignore();
            case READING -> member.rules.ignoreWhenReading();
            case WRITING -> member.rules.ignoreWhenWriting();
            default -> member.rules.omit(Objects.requireNonNull(omission(when)));
        }
    }

    /** Returns null for the rules that hide a member whatever its value. */
    static @Nullable Omit omission(JsonIgnore.When when) {
        return switch (when) {
            case NULL -> Omit.NULLS;
            case DEFAULT -> Omit.DEFAULTS;
            case EMPTY -> Omit.EMPTY;
            case NEVER -> Omit.NEVER;
            case ALWAYS, READING, WRITING -> null;
        };
    }

    private static void applyOnly(TypeDraft draft, boolean onType) {
        List<MemberDraft> unmarked = new ArrayList<>();
        for (MemberDraft member : draft.candidates) {
            List<Annotation> annotations = Annotated.ours(member.annotations());
            if (onType ? annotations.isEmpty() : Annotated.find(annotations, JsonOnly.class) == null) {
                unmarked.add(member);
            }
        }
        if (onType || unmarked.size() < draft.candidates.size()) {
            for (MemberDraft member : unmarked) {
                member.rules.ignore();
            }
        }
    }

    /** Returns whether a method decides whether some member is written. */
    private static boolean isCondition(Accessor method) {
        return method.kind() == Accessor.Kind.GETTER
                && method.name().startsWith(CONDITION_PREFIX)
                && Types.boxed(Types.raw(method.type())) == Boolean.class;
    }

    private static void applyConditions(TypeDraft draft) {
        Set<String> seen = new HashSet<>();
        for (Accessor method : draft.description.accessors()) {
            if (!isCondition(method) || !seen.add(method.name())) {
                continue;
            }
            String name = method.name().substring(CONDITION_PREFIX.length());
            boolean matched = false;
            for (MemberDraft member : draft.candidates) {
                if (member.javaName.equalsIgnoreCase(name) || member.declaredName.equalsIgnoreCase(name)) {
                    Getter test = Handles.getter(member, List.of(method));
                    member.rules.writeIf(owner -> Boolean.TRUE.equals(Handles.get(test, owner)));
                    matched = true;
                }
            }
            // A misspelt condition would let out what it is there to hold back. An abstract class may leave the member
            // to its subclasses.
            if (!matched
                    && !name.isEmpty()
                    && !Modifier.isAbstract(draft.type().getModifiers())
                    && method.owner() == draft.type()) {
                draft.idleCondition = method.name() + "() matches no member; name it after the member's name in Java";
            }
        }
    }
}
