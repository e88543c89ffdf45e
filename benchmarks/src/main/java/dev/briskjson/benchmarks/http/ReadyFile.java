package dev.briskjson.benchmarks.http;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The file to which a server writes one line when it can be measured. */
public final class ReadyFile {
    private static final Duration LONGEST_START = Duration.ofMinutes(2);

    private ReadyFile() {}

    /** Waits for the line, and returns none if the server ends or takes too long. The file must exist, and be empty when the server starts. */
    public static Optional<String> await(Path file, Process server) throws IOException {
        long start = System.nanoTime();
        while (server.isAlive() && System.nanoTime() - start < LONGEST_START.toNanos()) {
            String text = Files.readString(file);
            if (text.endsWith("\n")) {
                return Optional.of(text.strip());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return Optional.empty();
    }
}
