package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;

/** Runs a printer in a buffer that has exactly the room that printers are promised. */
final class Printed {
    private static final int START = 3;
    private static final int ROOM = 48;

    interface Printer {
        int print(byte[] to, int at);
    }

    private Printed() {}

    static String by(Printer printer) {
        byte[] bytes = new byte[START + ROOM];
        int end = printer.print(bytes, START);
        assertThat(bytes[START - 1]).isZero();
        return new String(bytes, START, end - START, StandardCharsets.US_ASCII);
    }
}
