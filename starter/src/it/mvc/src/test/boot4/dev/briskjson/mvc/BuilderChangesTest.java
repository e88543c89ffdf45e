package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import dev.briskjson.mvc.converters.BuilderChanges;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderChangesTest extends OnChangedConverters {
    @ParameterizedTest
    @ValueSource(
            classes = {
                BuilderChanges.JsonConverterByCustomizer.class,
                BuilderChanges.JsonConverterByConfigurer.class,
                BuilderChanges.CustomConverter.class
            })
    void applicationsConverterServes(Class<?> change) throws IOException {
        try (Twins twins = after(change)) {
            assertSnakeCase(twins);
        }
    }

    @Test
    void prefix() throws IOException {
        try (Twins twins = after(BuilderChanges.Prefix.class)) {
            twins.assertSame(200, get("/item"), ")]}', {");
        }
    }
}
