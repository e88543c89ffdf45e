package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Where Jackson's JSON is served, springdoc's document is the one that it has on stock Boot. */
class StockOpenApiTest {

    enum State {
        NEW;

        @Override
        public String toString() {
            return "new";
        }
    }

    record Order(String OrderId, State state, int quantity) {
        public int getTotal() {
            return quantity;
        }
    }

    @RestController
    static class Api {
        @PostMapping("/orders")
        Order place(@RequestBody Order order) {
            return order;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"briskjson.preset=jackson", "briskjson.shadow.enabled=true"})
    void theSchemasAreUnchanged(String property) throws Exception {
        assertThat(schemas(property)).contains("OrderId").isEqualTo(schemas("briskjson.enabled=false"));
    }

    /** Swagger's converters are static, so only one application runs at a time. */
    private static String schemas(String property) throws Exception {
        RunningApp app = new RunningApp(Api.class).with("springdoc.api-docs.enabled=true", property);
        app.beforeAll(null);
        try {
            String document = app.get("/v3/api-docs").body();
            return document.substring(document.indexOf("\"components\""));
        } finally {
            app.afterAll(null);
        }
    }
}
