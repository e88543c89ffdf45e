package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** On stock Boot a mapper can be changed until its first use. Preparing is no such use. */
class ChangeAfterPreparationTest {
    record Login(String userName, String password) {}

    @JsonIgnoreProperties("password")
    interface WithoutPassword {}

    @RestController
    static class Api {
        private final ObjectMapper mapper;

        Api(ObjectMapper mapper) {
            this.mapper = mapper;
        }

        @PostMapping("/change/{kind}")
        String change(@PathVariable String kind) {
            if (kind.equals("mixin")) {
                mapper.addMixIn(Login.class, WithoutPassword.class);
            } else {
                mapper.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
            }
            return kind;
        }

        @GetMapping("/login")
        Login login() {
            return new Login("a", "p");
        }

        @PostMapping("/login")
        String login(@RequestBody Login body) {
            return body.toString();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "background, mixin, password=null",
        "at-start-up, mixin, password=null",
        "background, naming, userName=b",
        "at-start-up, naming, userName=b"
    })
    void stillCounts(String when, String change, String read) throws IOException {
        try (Twins twins = new Twins(List.of("briskjson.prepare=" + when), Api.class)) {
            PreparationTest.awaitPreparation();

            twins.assertSame(200, post("/change/" + change, ""));

            twins.assertSameAndWritten(200, get("/login"));
            twins.assertSame(200, post("/login", "{\"user_name\":\"b\",\"password\":\"p\"}"), read);
        }
    }
}
