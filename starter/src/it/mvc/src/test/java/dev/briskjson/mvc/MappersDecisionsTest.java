package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The mapper alone says what a class declares, and what the class holds from the start is not lost. */
@ExtendWith(OutputCaptureExtension.class)
class MappersDecisionsTest {
    /** As Lombok makes it, with a constructor for no field and one for all. */
    public static class Paging {
        private int size = 20;

        @JsonSetter(nulls = Nulls.SKIP)
        private int page = 1;

        public Paging() {}

        public Paging(int size, int page) {
            this.size = size;
            this.page = page;
        }

        public int getSize() {
            return size;
        }

        public void setSize(int size) {
            this.size = size;
        }

        public int getPage() {
            return page;
        }

        public void setPage(int page) {
            this.page = page;
        }
    }

    public static class Pass {
        public String role = "guest";

        @JsonCreator
        static Pass of(@JsonProperty("kind") String kind) {
            return "trial".equals(kind) ? new Trial() : new Pass();
        }

        @Override
        public String toString() {
            return "role=" + role;
        }
    }

    @JsonIgnoreProperties("role")
    public static class Trial extends Pass {
        public int days;

        @Override
        public String toString() {
            return super.toString() + " days=" + days;
        }
    }

    public static class Marked {
        public String name = "n";

        @JsonIgnore
        public String note = "shown";
    }

    public static class Fluent {
        private final String name = "n";

        public String name() {
            return name;
        }
    }

    @RestController
    static class Api {
        @PostMapping("/paging")
        Paging paging(@RequestBody Paging body) {
            return body;
        }

        @PostMapping("/pass")
        String pass(@RequestBody Pass body) {
            return body.toString();
        }

        @PostMapping("/marked")
        Marked marked(@RequestBody Marked body) {
            return body;
        }

        @GetMapping("/fluent")
        Fluent fluent() {
            return new Fluent();
        }
    }

    @Test
    void theSubclassThatAFactoryReturnsIsReadAsOnStock() throws IOException {
        try (Twins twins = new Twins(Api.class)) {
            twins.assertSame(200, post("/pass", "{\"kind\":\"trial\",\"days\":3,\"role\":\"admin\"}"), "days=3");
            twins.assertSame(200, post("/pass", "{\"role\":\"admin\",\"days\":3,\"kind\":\"trial\"}"));
            twins.assertSame(200, post("/pass", "{\"kind\":\"full\",\"role\":\"admin\"}"), "role=admin");
        }
    }

    @Test
    void annotationsThatTheMapperDisregardsCountForNothing() throws IOException {
        try (Twins twins = new Twins(List.of("spring.jackson.mapper.use-annotations=false"), Api.class)) {
            twins.assertSame(200, post("/marked", "{}"), "shown");
            twins.assertSame(200, post("/marked", "{\"note\":\"set\"}"), "set");
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "mode", matches = "jackson", disabledReason = "It refuses what stock refuses")
    void initialValuesStayAndAClassWithoutMembersIsWarnedOf(CapturedOutput log) throws IOException {
        try (ConfigurableApplicationContext application = Twins.start(true, List.of(), Api.class)) {
            for (String input : List.of("{}", "{\"page\":null}")) {
                assertThat(post("/paging", input).sendTo(application).body()).isEqualTo("{\"size\":20,\"page\":1}");
                assertThat(get("/fluent").sendTo(application).body()).isEqualTo("{}");
            }
            assertThat(post("/paging", "{\"size\":0}").sendTo(application).body())
                    .isEqualTo("{\"size\":0,\"page\":1}");
        }

        assertThat(log.getAll()).containsOnlyOnce("Fluent: it has no visible members");
    }
}
