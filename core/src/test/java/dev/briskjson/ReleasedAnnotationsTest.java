package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the parts of the released annotations that japicmp does not compare. */
class ReleasedAnnotationsTest {
    private static final String MEMBER = "FIELD METHOD PARAMETER RECORD_COMPONENT";

    @ParameterizedTest
    @CsvSource({
        "JsonAt, RUNTIME, " + MEMBER,
        "JsonCoerce, RUNTIME, TYPE " + MEMBER,
        "JsonConstructor, RUNTIME, CONSTRUCTOR METHOD",
        "JsonConvert, RUNTIME, TYPE " + MEMBER,
        "JsonDefault, RUNTIME, " + MEMBER,
        "JsonEnumFallback, RUNTIME, FIELD",
        "JsonEnumFormat, RUNTIME, TYPE " + MEMBER,
        "JsonExtensionData, RUNTIME, " + MEMBER,
        "JsonFalseAsNull, RUNTIME, " + MEMBER,
        "JsonFlatten, RUNTIME, " + MEMBER,
        "JsonFormat, RUNTIME, " + MEMBER,
        "JsonIgnore, RUNTIME, TYPE " + MEMBER,
        "JsonInString, RUNTIME, " + MEMBER,
        "JsonKeyedBy, RUNTIME, " + MEMBER,
        "JsonName, RUNTIME, " + MEMBER,
        "JsonNaming, RUNTIME, TYPE",
        "JsonNumberHandling, RUNTIME, TYPE " + MEMBER,
        "JsonOnly, RUNTIME, TYPE " + MEMBER,
        "JsonOrder, RUNTIME, " + MEMBER,
        "JsonPolymorphic, RUNTIME, TYPE",
        "JsonRequired, RUNTIME, " + MEMBER,
        "JsonSerializable, CLASS, TYPE",
        "JsonSubtype, RUNTIME, TYPE",
        "JsonSubtype$All, RUNTIME, TYPE",
        "JsonValue, RUNTIME, TYPE " + MEMBER
    })
    void keepsItsRetentionAndTargets(String name, RetentionPolicy retention, String targets) throws Exception {
        assertThat(annotation(name).getAnnotation(Retention.class).value()).isEqualTo(retention);
        assertThat(annotation(name).getAnnotation(Target.class).value())
                .containsAll(
                        Stream.of(targets.split(" ")).map(ElementType::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "JsonConstructor, value, []",
        "JsonFlatten, prefix, ''",
        "JsonFormat, locale, ''",
        "JsonFormat, pattern, ''",
        "JsonFormat, zone, ''",
        "JsonIgnore, when, ALWAYS",
        "JsonName, aliases, []",
        "JsonName, value, ''",
        "JsonPolymorphic, fallback, void",
        "JsonPolymorphic, property, $type",
        "JsonSerializable, except, []",
        "JsonSerializable, value, []",
        "JsonSerializable, writeOnly, false",
        "JsonSubtype, id, -2147483648",
        "JsonSubtype, name, ''"
    })
    void keepsItsDefault(String name, String element, String expected) throws Exception {
        Object value = annotation(name).getMethod(element).getDefaultValue();

        assertThat(value instanceof Object[] array ? Arrays.toString(array) : value)
                .hasToString(expected);
    }

    private static Class<?> annotation(String name) throws ClassNotFoundException {
        return Class.forName("dev.briskjson.annotation." + name);
    }
}
