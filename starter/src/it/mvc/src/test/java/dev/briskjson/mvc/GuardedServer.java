package dev.briskjson.mvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@link GuardedApi} in a JVM of its own. */
final class GuardedServer {
    final int port;
    private final Path log;
    private final Process process;

    GuardedServer(Path folder, String... options) throws IOException {
        log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(options));
        command.add(GuardedApi.class.getName());
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Pattern started = Pattern.compile("^port (\\d+)\\R", Pattern.MULTILINE);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || started.matcher(log()).find());
        Matcher found = started.matcher(log());
        assertThat(found.find()).as(log()).isTrue();
        port = Integer.parseInt(found.group(1));
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
