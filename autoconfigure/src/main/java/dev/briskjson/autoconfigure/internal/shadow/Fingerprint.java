package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.internal.text.Words;

/**
 * A 64-bit hash of a JSON text, in which the order of an object's members does not count. Equal ones spare most sampled bodies
 * the two trees; unequal ones prove nothing.
 */
final class Fingerprint {

    private static final long ODD = 0x9E3779B97F4A7C15L;

    private final byte[] json;
    private int at;

    private Fingerprint(byte[] json) {
        this.json = json;
    }

    static long of(byte[] json) {
        return new Fingerprint(json).until((byte) 0);
    }

    /** Hashes up to and past a closing bracket. An object's members are summed, and all else is chained. */
    private long until(byte closing) {
        long sum = closing;
        long hash = 0;
        while (at < json.length) {
            byte next = json[at++];
            if (next == '"') {
                hash = string(mix(hash, next));
            } else if (next == '{' || next == '[') {
                hash = mix(hash, until((byte) (next == '{' ? '}' : ']')));
            } else if (next == closing) {
                break;
            } else if (next == ',' && closing == '}') {
                sum += hash;
                hash = 0;
            } else if (next > ' ') {
                hash = mix(hash, next);
            }
        }
        return sum + hash;
    }

    private long string(long before) {
        int start = at;
        int end = start;
        while (json[end] != '"') {
            end += json[end] == '\\' ? 2 : 1;
        }
        at = end + 1;
        long hash = mix(before, end - start);
        for (int from = start; from < end; from += Long.BYTES) {
            hash = mix(
                    hash, Words.getPadded(json, from) & (-1L >>> (Byte.SIZE * Math.max(0, from + Long.BYTES - end))));
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        long product = ((hash + ODD) ^ value) * ODD;
        return (product ^ (product >>> 32)) * ODD;
    }
}
