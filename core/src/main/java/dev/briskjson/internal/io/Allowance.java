package dev.briskjson.internal.io;

/**
 * How much one document may spend on work that can grow faster than its text, such as comparing keys that share a hash
 * code. The allowance grows with the size of the document, so reading stays linear.
 */
public final class Allowance {
    private static final long STEPS_FOR_ANY_DOCUMENT = 1 << 22;
    private static final long STEPS_PER_BYTE = 4;

    private long left;

    public Allowance(int documentSize) {
        left = STEPS_FOR_ANY_DOCUMENT + STEPS_PER_BYTE * documentSize;
    }

    /** Takes some steps from the allowance, and returns whether it had them. */
    public boolean covers(long steps) {
        left = Math.max(left - steps, -1);
        return left >= 0;
    }

    /** Counts more bytes as part of the document. */
    public void grow(int size) {
        left += left < 0 ? 0 : STEPS_PER_BYTE * size;
    }
}
