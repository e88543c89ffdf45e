package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.mvc.converters.MapperChanges;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapperChangesTest extends OnChangedConverters {
    private static final String MASKED = "****1111";

    @ParameterizedTest
    @ValueSource(classes = {MapperChanges.ModuleOnConverter.class, MapperChanges.ModuleAfterStartUp.class})
    void lateModule(Class<?> change) throws IOException {
        try (Twins twins = after(change)) {
            twins.assertSame(200, get("/payment"), MASKED);
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {MapperChanges.NamingAfterStartUp.class, MapperChanges.OwnList.class})
    void otherNames(Class<?> change) throws IOException {
        try (Twins twins = after(change)) {
            assertSnakeCase(twins);
        }
    }

    @Test
    void otherMapper() throws IOException {
        try (Twins twins = after(MapperChanges.OtherMapper.class)) {
            twins.assertSame(200, get("/payment"), MASKED);
            assertSnakeCase(twins);
        }
    }

    @Test
    void otherMapperOnTheBeanAfterItHasServed() throws IOException {
        try (Twins twins = after(MapperChanges.OtherMapperOnRequest.class)) {
            twins.assertSameAndWritten(200, get("/payment"), "4111111111111111");
            twins.assertSame(200, post("/mask", ""));
            twins.assertSame(200, get("/payment"), MASKED);
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "mode", matches = "jackson", disabledReason = "The spacing is ours")
    void prettyPrint() throws IOException {
        try (Twins twins = after(MapperChanges.PrettyPrint.class)) {
            assertThat(twins.assertSame(200, get("/item"), "\n").body()).contains("\n");
            twins.assertSame(200, get("/events").accept("text/event-stream"), "thé", "milk");
        }
    }
}
