package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    private Process server;
    private int port;

    @Test
    void onTheModulePath() throws IOException {
        start(
                "--module-path",
                String.join(File.pathSeparator, jarsByBeingJacksons.get(true)),
                "--add-modules=ALL-MODULE-PATH",
                "-cp",
                String.join(File.pathSeparator, jarsByBeingJacksons.get(false)));

        assertRulesHoldOrRefuse("--add-opens");
    }

    /** Read as off, the first two would let a member out, or in. */
    @ParameterizedTest
    @ValueSource(strings = {"_suppressableValue", "_ignorableProps", "_beanType"})
    void withARenamedField(String field) throws IOException {
        startChanged(ChangedJars.renaming(field));

        assertRulesHoldOrRefuse(OTHER_VERSION);
    }

    @Test
    void withAnAddedFieldThatHasAValue() throws IOException {
        startChanged(ChangedJars.adding("BeanPropertyWriter", "I"));

        assertRulesHoldOrRefuse(OTHER_VERSION);
    }

    @Test
    void anAddedFieldThatIsNullChangesNothing() throws IOException {
        startChanged(ChangedJars.adding("BeanPropertyWriter", "Ljava/lang/Object;"));

        assertThat(get("/payment").sendTo(port).body()).isEqualTo("{\"total\":1,\"card\":\"****\"}");
        assertThat(log()).doesNotContain(OTHER_VERSION);
    }

    private void assertRulesHoldOrRefuse(String remedy) throws IOException {
        assertThat(get("/plain").sendTo(port).body()).isEqualTo("{\"total\":1}");
        assertThat(get("/card").sendTo(port).body()).isEqualTo("\"****\"");
        assertThat(get("/user").sendTo(port).body()).isEqualTo("{\"login\":\"a\"}");
        assertThat(post("/user", "{\"login\":\"b\",\"password\":\"x\",\"token\":\"x\",\"role\":\"x\"}")
                        .sendTo(port)
                        .body())
                .isEqualTo("b, secret password, secret token, secret role");
        for (String path : List.of("/payment", "/enveloped")) {
            Answer answer = get(path).sendTo(port);
            assertThat(answer.body()).as(path).doesNotContain("secret");
            if (answer.status() == 200) {
                assertThat(answer.body()).as(path).contains("\"****\"");
            } else {
                assertThat(answer.status()).as(path).isEqualTo(500);
                assertThat(log()).containsPattern("Card: its converter would be lost.*" + remedy);
            }
        }
        assertThat(log()).containsPattern("WARN.*Jackson serves what Brisk JSON cannot ask it about.*" + remedy);
    }

    private void startChanged(UnaryOperator<byte[]> change) throws IOException {
        ChangedJars.write(jarsByBeingJacksons.get(true), change, folder);
        start("-cp", folder + File.pathSeparator + System.getProperty("java.class.path"));
    }

    private void start(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(options));
        command.add(GuardedApi.class.getName());
        server = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Pattern started = Pattern.compile("^port (\\d+)\\R", Pattern.MULTILINE);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !server.isAlive() || started.matcher(log()).find());
        Matcher found = started.matcher(log());
        assertThat(found.find()).as(log()).isTrue();
        port = Integer.parseInt(found.group(1));
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (server != null) {
            server.destroyForcibly().waitFor();
        }
    }
}
