package dev.briskjson.reactive;

import static dev.briskjson.reactive.Running.JSON;
import static dev.briskjson.reactive.Running.NDJSON;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What needs a server with a heap or a class path of its own. */
@Timeout(300)
class SeparateJvmTest {
    private static final Predicate<String> NO_JACKSON =
            jar -> !Path.of(jar).getFileName().toString().matches("(spring-boot-)?jackson-.*");

    private Process server;

    private int start(Predicate<String> keptJars, String... flags) throws IOException {
        return start(keptJars, List.of(), flags);
    }

    private int start(Predicate<String> keptJars, List<String> extraJars, String... flags) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(keptJars),
                        extraJars.stream().map(name -> "target/extra/" + name + ".jar"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags));
        command.addAll(List.of(
                "-Xmx128m",
                "-XX:MaxDirectMemorySize=64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                classPath,
                Api.class.getName(),
                Running.OWN_NAMES[0],
                "--spring.http.codecs.max-in-memory-size=20KB",
                "--logging.level.root=error"));
        server = new ProcessBuilder(command).redirectErrorStream(true).start();
        StringBuilder log = new StringBuilder();
        BufferedReader output = server.inputReader();
        for (String line; (line = output.readLine()) != null; log.append(line).append('\n')) {
            if (line.startsWith("port ")) {
                return Integer.parseInt(line.substring(5));
            }
        }
        throw new AssertionError(log);
    }

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    @Test
    void aGigabytePassesEachWayThroughASmallHeap() throws Exception {
        int port = start(jar -> true);
        int count = 110_000;
        InputStream array = Running.CLIENT
                .send(
                        Running.request(port, "/generate?state=NEW&count=" + count)
                                .header("Accept", JSON)
                                .build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body();

        HttpResponse<String> counted = Running.CLIENT.send(
                Running.request(port, "/count")
                        .header("Content-Type", JSON)
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> array))
                        .build(),
                HttpResponse.BodyHandlers.ofString());

        assertThat(counted.body()).isEqualTo(String.valueOf(count));
    }

    @Test
    void servesWithoutJackson() throws Exception {
        int port = start(NO_JACKSON);
        String parcel = "{'item_count':2,'state':'NEW','note':null}";

        assertThat(Running.send(port, "/one", JSON, JSON, parcel).body()).isEqualTo(parcel);
        assertThat(Running.send(port, "/many", JSON, NDJSON, "[" + parcel + "]").body())
                .isEqualTo(parcel + "\n");
        assertThat(Running.send(port, "/events", null, "*/*", null).body()).contains("{'item_count':1,");
        assertThat(Running.send(port, "/one", JSON, JSON, "{'state':[]}").body())
                .contains("'path':'$.state'");
        assertThat(Running.send(port, "/one", JSON, JSON, "{'note':'" + "n".repeat(30_000) + "'}")
                        .status())
                .isEqualTo(413);
    }

    @Test
    void theFirstUseOfAClassDoesNotBlockTheEventLoop() throws Exception {
        int port = start(
                jar -> true,
                "-javaagent:target/extra/blockhound.jar",
                "-XX:+AllowRedefinitionToAddDeleteMethods",
                "-Dbriskjson.prepare=on-demand");

        assertThat(Running.send(port, "/sleep", null, JSON, null).status())
                .as("BlockHound is on")
                .isEqualTo(500);
        assertThat(Running.send(port, "/one", JSON, JSON, "{").status()).isEqualTo(400);
        assertThat(Running.send(port, "/bean", null, JSON, null).body()).isEqualTo("{'second':2,'first':1}");
    }

    @Test
    void staysOutWhereKotlinsSerializerIsTheOnlyOne() throws Exception {
        List<String> kotlin = List.of(
                "kotlin-stdlib", "kotlin-reflect", "kotlinx-serialization-core-jvm", "kotlinx-serialization-json-jvm");
        int stock = Running.send(start(NO_JACKSON, kotlin, "-Dbriskjson.enabled=false"), "/one", JSON, JSON, "{}")
                .status();
        stop();

        assertThat(Running.send(start(NO_JACKSON, kotlin), "/one", JSON, JSON, "{}")
                        .status())
                .isEqualTo(stock)
                .isNotEqualTo(200);
    }
}
