package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Random;
import tools.jackson.core.JacksonException;

/** Spoils a document in the small ways that reach the edges of a parser. */
final class Damage {
    private static final byte[] TELLING = "\"\\,:{}[] \n\0-+.eE019ntfuX/\u0080\u00c3\u00ff".getBytes(ISO_8859_1);

    private Damage() {}

    static byte[] to(byte[] document, Random random) {
        int at = random.nextInt(document.length);
        int kind = random.nextInt(5);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(document, 0, at);
        if (kind < 2) {
            damaged.write(TELLING[random.nextInt(TELLING.length)]);
        } else if (kind == 2) {
            damaged.write(document[at] ^ 1 << random.nextInt(8));
        }
        int resume = kind == 0 ? at : kind == 4 ? random.nextInt(document.length) : at + 1;
        damaged.write(document, resume, document.length - resume);
        return damaged.toByteArray();
    }

    /** Jackson passes some malformed UTF-8 and guesses encodings, so it judges decoded text. */
    static boolean isJson(byte[] input) {
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(input)).toString();
            SecondOpinion.JACKSON.readValue(text, Object.class);
            return true;
        } catch (CharacterCodingException | JacksonException e) {
            return false;
        }
    }
}
