package dev.briskjson.convert;

import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a member or an enum constant looks in JSON, open to change by a {@link ContractCustomizer}. The methods that
 * change it return it, so that calls chain. This interface is not for users to implement.
 */
public interface MemberContract {
    /** Returns the name in Java. */
    String javaName();

    /** Returns the type as declared. */
    Type type();

    /** Returns the annotation of this kind on the member's field, accessors or parameter, or null. */
    <A extends Annotation> @Nullable A annotation(Class<A> kind);

    /** Makes a non-public field or accessor a member, and takes back any earlier {@code ignore}. */
    MemberContract include();

    /** Like {@code @JsonName}. */
    MemberContract name(String name);

    /** Adds names under which the member is also read. */
    MemberContract aliases(String... aliases);

    /** Like {@code @JsonIgnore}: neither read nor written. */
    MemberContract ignore();

    /** Like {@code @JsonIgnore(when = READING)}. */
    MemberContract ignoreWhenReading();

    /** Like {@code @JsonIgnore(when = WRITING)}. */
    MemberContract ignoreWhenWriting();

    /** Like {@code write.omit}, for this member. */
    MemberContract omit(Omit omit);

    /** Like a {@code shouldSerializeXxx()} method; the condition is given the object that owns the member. */
    MemberContract writeIf(Predicate<Object> condition);

    /** Like {@code @JsonOrder}. */
    MemberContract order(int order);

    /** Like {@code @JsonRequired}. */
    MemberContract required();

    /** Like {@code @JsonDefault}. */
    MemberContract defaultJson(String json);

    /** Like {@code @JsonNumberHandling}. */
    MemberContract numberHandling(NumberHandling... handling);

    /** Like {@code @JsonFormat}; pass an empty string for a part that is not set. */
    MemberContract format(String pattern, String locale, String zone);

    /** Like {@code @JsonEnumFormat}. */
    MemberContract enumFormat(EnumFormat format);

    /** Like {@code @JsonConvert} with a converter. */
    MemberContract converter(JsonConverter<?> converter);

    /** Like {@code @JsonConvert} with a factory. */
    MemberContract converterFactory(JsonConverterFactory factory);

    /** Like {@code @JsonValue}: the whole type is written as this member. */
    MemberContract asValue();

    /** Like {@code @JsonEnumFallback}. */
    MemberContract enumFallback();

    /** Like {@code @JsonExtensionData}. */
    MemberContract extensionData();

    /** Like {@code @JsonFlatten}. */
    MemberContract flatten(String prefix);

    /** Like {@code @JsonKeyedBy}. */
    MemberContract keyedBy(String member);

    /** Like {@code @JsonInString}. */
    MemberContract inString();

    /** Like {@code @JsonFalseAsNull}. */
    MemberContract falseAsNull();

    /** Like {@code @JsonAt}. */
    default MemberContract at(String pointer) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }

    /** Like {@code @JsonCoerce}. */
    default MemberContract coerce(Coercion... coercions) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }
}
