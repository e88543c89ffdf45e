package dev.briskjson.behaviour;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonCoerce;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.annotation.JsonOrder;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.value.Patch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The classes of the JSON that 93819ae recorded. What they hold is fixed by the recording. */
final class SecondReleaseModels {
    private SecondReleaseModels() {}

    record Article(
            @JsonAt("/data/id") long id,
            String plainName,

            @JsonAt("/data/attributes/Title") @JsonName(aliases = "headline")
            String title,

            @JsonAt("/data/attributes/tags") List<String> tags,
            @JsonAt("/links/a~1b~0c") String escaped) {}

    record Envelope(
            @JsonAt("/body/size") @JsonFlatten Size size,
            @JsonAt("/meta") @JsonExtensionData Map<String, Object> rest) {}

    record Size(int widthMm, int heightMm) {}

    static class Profile {
        @JsonAt("/user/name")
        public String name;

        @JsonAt("/user/age")
        public int age;

        static Profile of(String name, int age) {
            Profile profile = new Profile();
            profile.name = name;
            profile.age = age;
            return profile;
        }
    }

    @JsonPolymorphic(property = "type", fallback = Unknown.class)
    sealed interface Event {}

    record Paid(int amountDue) implements Event {}

    record Unknown(
            @JsonName("type") String type,
            @JsonExtensionData Map<String, Object> rest) implements Event {}

    @JsonPolymorphic(fallback = Stray.class)
    @JsonSubtype(type = Dog.class, id = 1)
    @JsonSubtype(type = Stray.class, name = "stray")
    interface Pet {}

    record Dog(int tricks) implements Pet {}

    record Stray(int legs) implements Pet {}

    record Lenient(
            @JsonCoerce(Coercion.SINGLE_VALUE_AS_LIST) List<String> tags,
            @JsonCoerce(Coercion.EMPTY_ARRAY_AS_OBJECT) Map<String, Integer> counts,

            @JsonCoerce(Coercion.NULL_AS_ABSENT) @JsonDefault("20")
            int limit) {}

    @JsonCoerce({Coercion.SINGLE_VALUE_AS_LIST, Coercion.EMPTY_ARRAY_AS_OBJECT, Coercion.NULL_AS_ABSENT})
    record LenientType(List<String> tags, @JsonDefault("20") int limit, Patch<String> note) {}

    record Plain(
            List<String> tags,
            Map<String, Integer> counts,
            @JsonDefault("20") int limit) {}

    record Decimals(BigDecimal zero, BigDecimal small, BigDecimal usual) {}

    record Total(
            @JsonFormat(pattern = "#,##0.00", locale = "de-DE")
            BigDecimal amount,

            @JsonFormat(pattern = "0000") int number) {}

    record Shaped(
            @JsonFlatten(prefix = "box_") Size box,
            @JsonKeyedBy("code") List<Line> lines,
            @JsonInString Size inner,
            @JsonFalseAsNull String coupon,

            @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
            long serial,

            @JsonOrder(-1) Kebab first,
            @JsonExtensionData Map<String, Object> rest) {}

    record Line(String code, int itemCount) {}

    @JsonNaming(NamingPolicy.KEBAB_CASE)
    record Kebab(int itemCount) {}
}
