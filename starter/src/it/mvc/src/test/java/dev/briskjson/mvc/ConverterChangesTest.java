package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.mvc.converters.ConvertedApi;
import dev.briskjson.mvc.converters.ConverterBeans;
import dev.briskjson.mvc.converters.ConverterChanges;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterChangesTest extends OnChangedConverters {
    @Test
    void prefix() throws IOException {
        try (Twins twins = after(ConverterChanges.Prefix.class)) {
            twins.assertSame(200, get("/item"), ")]}', {");
            twins.assertSame(200, get("/items?count=3000"), ")]}', [");
        }
    }

    @Test
    void supportedMediaTypes() throws IOException {
        try (Twins twins = after(ConverterChanges.MediaTypes.class)) {
            twins.assertSame(200, get("/item"));
            twins.assertSame(200, get("/item").accept("text/x-item"));
            twins.assertSame(200, post("/item", ITEM).contentType("text/x-item"), "itemName=tea");
        }
    }

    @Test
    void defaultCharset() throws IOException {
        try (Twins twins = after(ConverterChanges.DefaultCharset.class)) {
            assertThat(twins.assertSame(200, get("/item"), "thé").header("content-type"))
                    .containsIgnoringCase("UTF-16BE");
        }
    }

    @Test
    void mapperForOneType() throws IOException {
        try (Twins twins = after(ConverterChanges.MapperForType.class)) {
            assertSnakeCase(twins);
            twins.assertSameAndWritten(200, get("/payment"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                ConverterChanges.Replaced.class,
                ConverterChanges.AddedFirst.class,
                ConverterBeans.OwnMapper.class
            })
    void applicationsConverterServes(Class<?> change) throws IOException {
        try (Twins twins = after(change)) {
            assertSnakeCase(twins);
        }
    }

    @Test
    void applicationsSubclassServes() throws IOException {
        try (Twins twins = after(ConverterBeans.Subclass.class)) {
            twins.assertSame(200, get("/item"), "while(1);");
        }
    }

    @Test
    void converterAddedLastIsNeverReached() throws IOException {
        try (Twins twins = after(ConverterChanges.AddedLast.class)) {
            twins.assertSameAndWritten(200, get("/item"), "itemName");
        }
    }

    @Test
    void converterMovedFirstTakesStrings() throws IOException {
        try (Twins twins = after(ConverterChanges.MovedFirst.class)) {
            twins.assertSame(200, get("/text").accept("application/json"), "\"plain\"");
            twins.assertSameAndWritten(200, get("/item"));
        }
    }

    @Test
    void converterRemoved() throws IOException {
        try (Twins twins = after(ConverterChanges.Removed.class)) {
            twins.assertSame(406, get("/item"));
            twins.assertSame(415, post("/item", ITEM));
        }
    }

    @Test
    void converterRemovedForGson() throws IOException {
        try (Twins twins = after(ConverterChanges.RemovedForGson.class)) {
            twins.assertSame(200, get("/login"), "ada");
        }
    }

    @Test
    void gsonPreferred() throws IOException {
        try (Twins twins =
                new Twins(List.of("spring.http.converters.preferred-json-mapper=gson"), ConvertedApi.class)) {
            twins.assertSame(200, get("/login"), "ada");
            twins.assertSame(200, post("/item", "{itemName:tea}"), "itemName=tea");
            assertThat(twins.bodiesServed()).isZero();
        }
    }

    @Test
    void enableWebMvc() throws IOException {
        try (Twins twins = after(ConverterChanges.WithoutBootsSetUp.class)) {
            twins.assertSame(200, get("/item"), "itemName");
            twins.assertSame(200, post("/item", ITEM), "itemName=tea");
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "mode", matches = "jackson", disabledReason = "The spacing is ours")
    void indentedOutputKeepsStreamsReadable() throws IOException {
        try (Twins twins = new Twins(List.of("spring.jackson.serialization.indent-output=true"), ConvertedApi.class)) {
            assertThat(twins.assertSameAndWritten(200, get("/item"), "\n").body())
                    .contains("\n");
            twins.assertSame(200, get("/events").accept("text/event-stream"), "thé", "milk");
        }
    }
}
