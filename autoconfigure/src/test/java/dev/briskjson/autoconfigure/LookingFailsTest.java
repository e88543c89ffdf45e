package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.convert.ContractCustomizer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An unexpected exception while a type is looked at. */
@ExtendWith(OutputCaptureExtension.class)
class LookingFailsTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class);

    record Awkward(String name) {}

    @RestController
    static class Api {
        @Bean
        static ContractCustomizer failing() {
            return type -> {
                if (type.type() == Awkward.class) {
                    throw new IllegalStateException("the catalogue is locked");
                }
            };
        }

        @PostMapping("/awkward")
        Awkward echo(@RequestBody Awkward body) {
            return body;
        }

        @GetMapping("/enveloped")
        Map<String, Object> enveloped() {
            return Map.of("data", new Awkward("b"));
        }
    }

    @Test
    void jacksonServesTheTypeAndTheLogSaysWhyOnce(CapturedOutput log) throws Exception {
        for (int i = 0; i < 2; i++) {
            assertThat(APP.post("/awkward", "{\"name\":\"a\"}").body()).isEqualTo("{\"name\":\"a\"}");
            assertThat(APP.get("/enveloped").body()).isEqualTo("{\"data\":{\"name\":\"b\"}}");
        }

        assertThat(log.getAll()).containsOnlyOnce("the catalogue is locked");
    }
}
