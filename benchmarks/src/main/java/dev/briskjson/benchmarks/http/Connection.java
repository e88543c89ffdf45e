package dev.briskjson.benchmarks.http;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A kept-alive connection to a loopback port, with just enough HTTP/1.1 for our servers. A full client would take a
 * large part of the cores that the server is measured on.
 */
public final class Connection implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String CONTENT_LENGTH = "Content-Length: ";

    private final Socket socket;
    private final byte[] input = new byte[BUFFER_BYTES];
    private final ByteBuffer body = ByteBuffer.allocate(BUFFER_BYTES);
    private int position;
    private int limit;

    public Connection(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
    }

    /** Reads the whole response and returns its status. */
    public int send(Request request) throws IOException {
        request.writeTo(socket.getOutputStream());
        int status = Integer.parseInt(line().substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length()));
        int length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.regionMatches(true, 0, CONTENT_LENGTH, 0, CONTENT_LENGTH.length())) {
                length = Integer.parseInt(header.substring(CONTENT_LENGTH.length()));
            }
        }
        body.clear();
        if (length >= 0) {
            readBody(length);
        } else {
            readChunks();
        }
        return status;
    }

    public byte[] body() {
        return Arrays.copyOf(body.array(), body.position());
    }

    boolean bodyIs(byte[] expected) {
        return Arrays.equals(body.array(), 0, body.position(), expected, 0, expected.length);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void readChunks() throws IOException {
        int size;
        do {
            size = Integer.parseInt(line(), 16);
            readBody(size);
            if (!line().isEmpty()) {
                throw new IOException("A chunk of the response is longer than it says.");
            }
        } while (size > 0);
    }

    private void readBody(int length) throws IOException {
        if (length > body.remaining()) {
            throw new IOException("The response is longer than any that is expected.");
        }
        int end = body.position() + length;
        while (body.position() < end) {
            fill();
            int count = Math.min(end - body.position(), limit - position);
            body.put(input, position, count);
            position += count;
        }
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        while (true) {
            fill();
            char next = (char) input[position++];
            if (next == '\n') {
                return line.toString();
            } else if (next != '\r') {
                line.append(next);
            }
        }
    }

    private void fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = socket.getInputStream().read(input);
            if (limit < 0) {
                throw new EOFException("The server closed the connection.");
            }
        }
    }
}
