package dev.briskjson.mvc;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An application with one rule of each kind that keeps a secret, for a JVM of its own. */
@RestController
class GuardedApi {
    record Card(String number) {}

    record Payment(int total, Card card) {}

    record Plain(int total) {}

    @JsonIgnoreProperties("role")
    static class User {
        @JsonName("login")
        public String name = "a";

        @JsonIgnore
        public String password = "secret password";

        public String token = "secret token";
        public String note = "secret note";
        public String role = "secret role";

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        public List<String> tags = List.of();

        @Override
        public String toString() {
            return String.join(", ", name, password, token, role);
        }
    }

    static class Masking implements JsonConverter<Card> {
        @Override
        public Card read(JsonReader reader) {
            return new Card(reader.nextString());
        }

        @Override
        public void write(JsonWriter writer, Card card) {
            writer.value("****");
        }
    }

    /** Runs until its input ends, and prints its port. */
    public static void main(String[] arguments) throws IOException {
        try (ConfigurableApplicationContext context = Twins.start(true, List.of(), GuardedApi.class, Masking.class)) {
            System.out.println("port " + context.getEnvironment().getProperty("local.server.port"));
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Bean
    static ContractCustomizer hiding() {
        return type -> {
            if (type.type() == User.class) {
                type.member("token").ignore();
                type.member("note").writeIf(user -> false);
            }
        };
    }

    @GetMapping("/plain")
    Plain plain() {
        return new Plain(1);
    }

    @GetMapping("/card")
    Card card() {
        return new Card("secret number");
    }

    @GetMapping("/payment")
    Payment payment() {
        return new Payment(1, card());
    }

    @GetMapping("/enveloped")
    Map<String, Object> enveloped() {
        return Map.of("data", List.of(card()));
    }

    @GetMapping("/user")
    User user() {
        return new User();
    }

    @PostMapping("/user")
    String user(@RequestBody User body) {
        return body.toString();
    }
}
