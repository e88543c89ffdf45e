package dev.briskjson.benchmarks.timing;

import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Starts a {@link Worker} and talks to it. They use a socket file, which leaves standard output free for whatever
 * logging the JVM was asked for.
 */
final class WorkerProcess implements AutoCloseable {

    private final Library library;
    private final Process process;
    private final DataInputStream in;
    private final DataOutputStream out;

    WorkerProcess(Library library, Plan plan) throws IOException {
        this.library = library;
        Path folder = Files.createTempDirectory("briskjson");
        Path socket = folder.resolve("socket");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            process = new ProcessBuilder(command(library, plan, socket))
                    .inheritIO()
                    .start();
            SocketChannel channel = accept(server);
            in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
            out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
        } finally {
            Files.deleteIfExists(socket);
            Files.delete(folder);
        }
    }

    /** Checks the rows that have not failed yet, and records those that do. */
    void check(List<Row> rows, Results results) throws IOException {
        for (Row row : results.correctRows(library, rows)) {
            try {
                out.write(Worker.CHECK);
                out.writeUTF(row.id());
                out.flush();
                String fault = in.readUTF();
                if (!fault.isEmpty()) {
                    results.reject(library, row, fault);
                }
            } catch (IOException e) {
                throw ended("while checking " + row, e);
            }
        }
    }

    Sample time(Row row, Duration duration) throws IOException {
        try {
            out.write(Worker.TIME);
            out.writeUTF(row.id());
            out.writeLong(duration.toNanos());
            out.flush();
            return new Sample(in.readDouble(), in.readDouble());
        } catch (IOException e) {
            throw ended("while timing " + row, e);
        }
    }

    long compilingMillis() throws IOException {
        out.write(Worker.COMPILING);
        out.flush();
        return in.readLong();
    }

    /** Lets the JVM end by itself and waits for it, so that a profiler can write its recording. */
    @Override
    public void close() throws IOException {
        in.close();
        process.onExit().join();
    }

    private static List<String> command(Library library, Plan plan, Path socket) {
        List<String> command = new ArrayList<>();
        command.add(Plan.JAVA);
        command.addAll(plan.jvmArguments(library));
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Worker.class.getName(),
                library.name(),
                socket.toString()));
        return command;
    }

    /** Polls, since a JVM that refuses its arguments never connects. */
    private SocketChannel accept(ServerSocketChannel server) throws IOException {
        server.configureBlocking(false);
        while (process.isAlive()) {
            SocketChannel channel = server.accept();
            if (channel != null) {
                return channel;
            }
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
        throw ended("as it started", null);
    }

    private IOException ended(String when, @Nullable IOException cause) {
        return new IOException("The JVM of " + library.title() + " ended " + when + ".", cause);
    }
}
