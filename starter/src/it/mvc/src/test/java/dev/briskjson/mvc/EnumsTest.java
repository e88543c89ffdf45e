package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnumsTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"constant", "object", "entity", "future", "map"})
    void constantThatHasABody(String handler) throws IOException {
        twins.assertSameAndWritten(200, get("/enums/" + handler), "\"UP\"");
    }

    @Test
    void requestBody() throws IOException {
        twins.assertSameAndRead(200, post("/enums/direction", "\"UP\""));
        twins.assertSameAndRead(200, post("/enums/mode", "\"garbage\""), "UNKNOWN");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameter?m=FAST",
                "parameter?m=UNKNOWN",
                "parameters?m=FAST,UNKNOWN",
                "optional?m=",
                "path/FAST",
                "size?s=OTHER"
            })
    void parameterThatNamesAConstant(String path) throws IOException {
        twins.assertSame(200, get("/enums/" + path));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameter?m=garbage",
                "parameter?m=0",
                "parameter?m=",
                "parameters?m=FAST,garbage",
                "optional?m=garbage",
                "path/garbage",
                "size?s=garbage"
            })
    void parameterGetsNoFallbackConstant(String path) throws IOException {
        twins.assertSame(400, get("/enums/" + path));
    }

    @Test
    void headerGetsNoFallbackConstant() throws IOException {
        twins.assertSame(200, get("/enums/header").header("X-Mode", "FAST"));
        twins.assertSame(400, get("/enums/header").header("X-Mode", "garbage"));
    }
}
