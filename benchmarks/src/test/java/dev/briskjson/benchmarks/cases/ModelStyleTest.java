package dev.briskjson.benchmarks.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.benchmarks.model.Canada;
import dev.briskjson.benchmarks.model.Citm;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.benchmarks.model.People;
import dev.briskjson.benchmarks.model.Twitter;
import java.lang.reflect.Modifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelStyleTest {
    @ParameterizedTest
    @ValueSource(classes = {Order.class, People.class, Twitter.class, Citm.class, Canada.class})
    void theCopiesMissNoTypeAndNoMember(Class<?> model) {
        assertThat(ModelStyle.PACKAGE_PRIVATE.of(model).getNestMembers())
                .hasSameSizeAs(model.getNestMembers())
                .noneMatch(type -> Modifier.isPublic(type.getModifiers()));

        for (Class<?> type : ModelStyle.ANNOTATED.of(model).getNestMembers()) {
            if (!type.isEnum()) {
                assertThat(type).hasAnnotation(JsonIgnoreProperties.class);
                assertThat(type.getDeclaredFields())
                        .isNotEmpty()
                        .allSatisfy(field -> assertThat(
                                        field.getAnnotation(JsonProperty.class).value())
                                .isEqualTo(field.getName()));
            }
        }
    }
}
