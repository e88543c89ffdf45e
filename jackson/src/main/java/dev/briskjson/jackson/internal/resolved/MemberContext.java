package dev.briskjson.jackson.internal.resolved;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.internal.codec.CodecContext;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The member in which a value stands, where that changes what Jackson does with the value. It is part of the key under
 * which a codec is kept, and Jackson copies its properties, so two are equal if they stand for the same member.
 */
public final class MemberContext {
    /** These are about the member, and never about its value. */
    private static final Set<String> ABOUT_THE_MEMBER = Set.of(
            "JsonAlias",
            "JsonAnyGetter",
            "JsonAnySetter",
            "JsonBackReference",
            "JsonGetter",
            "JsonIgnore",
            "JsonInclude",
            "JsonManagedReference",
            "JsonProperty",
            "JsonPropertyDescription",
            "JsonSetter",
            "JsonUnwrapped",
            "JsonView");

    private final List<Object> identity;
    private final Object property;
    private final boolean reading;
    private boolean isAnnotated;
    private final List<String> jacksonsAnnotations = new ArrayList<>(0);
    private boolean declaresSubtypes;

    public MemberContext(Object owner, JacksonObject property, Dialect.MemberFacts facts, boolean reading) {
        identity = List.of(owner, facts.name(), reading);
        this.property = property.target();
        this.reading = reading;
        for (Annotation each : facts.annotations()) {
            Class<?> kind = each.annotationType();
            if (!isJacksons(kind) || !ABOUT_THE_MEMBER.contains(kind.getSimpleName())) {
                isAnnotated = true;
                if (isJacksons(kind)) {
                    jacksonsAnnotations.add("@" + kind.getSimpleName());
                }
                declaresSubtypes |= each instanceof JsonTypeInfo || each instanceof JsonSubTypes;
            }
        }
    }

    public static @Nullable MemberContext of(CodecContext context) {
        return Typing.memberIn(context.style().context());
    }

    /** Returns Jackson's property for this direction, or null. */
    public static @Nullable Object property(@Nullable MemberContext member, boolean reading) {
        return member != null && member.reading == reading ? member.property : null;
    }

    public static boolean isJacksons(Annotation annotation) {
        return isJacksons(annotation.annotationType());
    }

    public static boolean isJacksons(Class<?> type) {
        return type.getName().startsWith("com.fasterxml.jackson.")
                || type.getName().startsWith("tools.jackson.");
    }

    /** Returns whether the member has an annotation that some serializer may look at. */
    public boolean isAnnotated() {
        return isAnnotated;
    }

    /** Returns whether it has one that Jackson's own serializers may look at. */
    public boolean isAnnotatedForJackson() {
        return !jacksonsAnnotations.isEmpty();
    }

    /** Returns those, as they stand in the source. */
    public List<String> jacksonsAnnotations() {
        return jacksonsAnnotations;
    }

    /** Returns whether it has type information of its own, which a comparison with its type's does not show in full. */
    public boolean declaresSubtypes() {
        return declaresSubtypes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MemberContext that && identity.equals(that.identity);
    }

    @Override
    public int hashCode() {
        return identity.hashCode();
    }
}
