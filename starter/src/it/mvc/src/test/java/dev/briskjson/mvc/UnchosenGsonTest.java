package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Without Jackson, Spring takes a Gson that some library has brought along. */
@DisabledIfSystemProperty(named = "mode", matches = ".+", disabledReason = "Its JVM does not depend on the mode")
class UnchosenGsonTest {
    @Test
    void ourRulesHoldAndTheLogSaysHowToChoose(@TempDir Path folder) throws Exception {
        String jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> !Path.of(jar).getFileName().toString().matches("(spring-boot-)?jackson-.*"))
                .collect(Collectors.joining(File.pathSeparator));
        GuardedServer server = new GuardedServer(folder, "-cp", jars);
        try {
            assertThat(get("/plain").sendTo(server.port).body()).isEqualTo("{\"total\":1}");
            assertThat(get("/payment").sendTo(server.port).body()).isEqualTo("{\"total\":1,\"card\":\"****\"}");
            assertThat(get("/enveloped").sendTo(server.port).body()).isEqualTo("{\"data\":[\"****\"]}");
            assertThat(get("/user").sendTo(server.port).body())
                    .contains("login")
                    .doesNotContain("password", "token", "note");
            assertThat(post("/user", "{\"login\":\"b\",\"password\":\"x\",\"token\":\"x\"}")
                            .sendTo(server.port)
                            .body())
                    .startsWith("b, secret password, secret token");
            assertThat(server.log()).containsPattern("WARN.*GsonHttpMessageConverter.*preferred-json-mapper=gson");
        } finally {
            server.stop();
        }
    }
}
