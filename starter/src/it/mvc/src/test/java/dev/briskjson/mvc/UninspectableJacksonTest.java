package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where we cannot tell what Jackson would do, each rule that keeps a secret holds, or its class is refused with the remedy. */
@DisabledIfSystemProperty(named = "mode", matches = ".+", disabledReason = "Its JVMs do not depend on the mode")
class UninspectableJacksonTest {
    private static final String OTHER_VERSION = "use the version of Jackson that Spring Boot manages";

    private final Map<Boolean, List<String>> jarsByBeingJacksons = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .collect(Collectors.partitioningBy(
                    jar -> Path.of(jar).getFileName().toString().startsWith("jackson-")));

    @TempDir
    Path folder;

    private GuardedServer server;

    @Test
    void onTheModulePath() throws IOException {
        start(
                "--module-path",
                String.join(File.pathSeparator, jarsByBeingJacksons.get(true)),
                "--add-modules=ALL-MODULE-PATH",
                "-cp",
                String.join(File.pathSeparator, jarsByBeingJacksons.get(false)));

        assertRulesHold("--add-opens");
    }

    /** Read as off, the first two would let a member out, or in. */
    @ParameterizedTest
    @ValueSource(strings = {"_suppressableValue", "_ignorableProps", "_beanType"})
    void withARenamedField(String field) throws IOException {
        startChanged(ChangedJars.renaming(field));

        assertRulesHold(OTHER_VERSION);
    }

    @Test
    void withAnAddedFieldThatHasAValue() throws IOException {
        startChanged(ChangedJars.adding("BeanPropertyWriter", "I"));

        assertRulesHold(OTHER_VERSION);
    }

    @Test
    void anAddedFieldThatIsNullChangesNothing() throws IOException {
        startChanged(ChangedJars.adding("BeanPropertyWriter", "Ljava/lang/Object;"));

        assertThat(get("/payment").sendTo(server.port).body()).isEqualTo("{\"total\":1,\"card\":\"****\"}");
        assertThat(server.log()).doesNotContain(OTHER_VERSION);
    }

    private void assertRulesHold(String remedy) throws IOException {
        assertThat(get("/plain").sendTo(server.port).body()).isEqualTo("{\"total\":1}");
        assertThat(get("/card").sendTo(server.port).body()).isEqualTo("\"****\"");
        assertThat(get("/user").sendTo(server.port).body()).isEqualTo("{\"login\":\"a\"}");
        assertThat(post("/user", "{\"login\":\"b\",\"password\":\"x\",\"token\":\"x\",\"role\":\"x\"}")
                        .sendTo(server.port)
                        .body())
                .isEqualTo("b, secret password, secret token, secret role");
        for (String path : List.of("/payment", "/enveloped")) {
            assertThat(get(path).sendTo(server.port).body())
                    .as(path)
                    .contains("\"****\"")
                    .doesNotContain("secret");
        }
        assertThat(server.log()).containsPattern("WARN.*Brisk JSON cannot find out how Jackson treats them.*" + remedy);
    }

    private void startChanged(UnaryOperator<byte[]> change) throws IOException {
        ChangedJars.write(jarsByBeingJacksons.get(true), change, folder);
        start("-cp", folder + File.pathSeparator + System.getProperty("java.class.path"));
    }

    private void start(String... options) throws IOException {
        server = new GuardedServer(folder, options);
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (server != null) {
            server.stop();
        }
    }
}
