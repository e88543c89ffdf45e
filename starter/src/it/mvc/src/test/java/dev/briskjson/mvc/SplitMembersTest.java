package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonRequired;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Our rule for a member holds where Jackson reads that member by another way than it writes it. */
class SplitMembersTest {
    private static final String ADMIN = "{\"role\":\"admin\"}";
    private static ConfigurableApplicationContext application;

    static class Required {
        @JsonRequired
        private String role;

        public String getRole() {
            return role;
        }

        @JsonSetter("role")
        public void assign(String given) {
            role = given;
        }
    }

    static class BySetter {
        @JsonIgnore
        private String role;

        public String getRole() {
            return role;
        }

        @JsonSetter("role")
        public void assign(String given) {
            role = given;
        }
    }

    static class ByCreator {
        private final String role;

        @JsonCreator
        ByCreator(@JsonProperty("role") String role, @JsonProperty("name") String name) {
            this.role = role;
        }

        @JsonIgnore
        @JsonGetter("role")
        public String fetch() {
            return role;
        }
    }

    static class WrittenAsValue {
        @JsonIgnore
        public String role;

        @JsonValue
        public String text() {
            return "text";
        }
    }

    @RestController
    static class Api {
        @PostMapping("/required")
        String required(@RequestBody Required body) {
            return "role=" + body.getRole();
        }

        @PostMapping("/setter")
        String setter(@RequestBody BySetter body) {
            return "role=" + body.getRole();
        }

        @PostMapping("/creator")
        String creator(@RequestBody ByCreator body) {
            return "role=" + body.fetch();
        }

        @PostMapping("/value")
        String value(@RequestBody WrittenAsValue body) {
            return "role=" + body.role;
        }
    }

    @BeforeAll
    static void start() {
        application = Twins.start(true, List.of(), Api.class);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void aRequiredMemberIsReadAndDemanded() throws IOException {
        assertThat(post("/required", ADMIN).sendTo(application).body()).isEqualTo("role=admin");
        if (!Twins.AS_STOCK) {
            assertThat(post("/required", "{}").sendTo(application).status()).isEqualTo(400);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/setter", "/creator", "/value"})
    void aHiddenMemberIsNotSet(String path) throws IOException {
        assertThat(post(path, ADMIN).sendTo(application).body()).isEqualTo("role=null");
    }
}
