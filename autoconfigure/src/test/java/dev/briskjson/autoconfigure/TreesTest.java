package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class TreesTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class);

    record Event(JsonNode payload, JsonElement original) {}

    @RestController
    static class Api {
        @PostMapping("/node")
        JsonNode node(@RequestBody JsonNode body) {
            return body;
        }

        @PostMapping("/object")
        Object object(@RequestBody JsonObject body) {
            return body;
        }

        @PostMapping("/element")
        JsonElement element(@RequestBody JsonElement body) {
            return body;
        }

        @PostMapping("/members")
        Event members(@RequestBody Event body) {
            return body;
        }

        @PostMapping("/stream")
        List<JsonElement> stream(@RequestBody Stream<JsonElement> body) {
            return body.toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /node    | {"Z":1.10,"a":[1e2,null]}
            /node    | "text"
            /object  | {"Z":1.10,"a":{}}
            /element | {"Z":1.10,"a":[1e2,null]}
            /members | {"payload":[1.10],"original":{"B":true}}
            /stream  | [{"a":1},[2.50]]
            """)
    void keepsOrderAndNumbers(String path, String json) throws Exception {
        assertThat(APP.post(path, json).body()).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"/node | {\"a\":}", "/element | [1,]", "/object | []"})
    void badInputIsAProblem(String path, String json) throws Exception {
        HttpResponse<String> answer = APP.post(path, json);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("\"line\":1");
    }
}
