package dev.briskjson.tree;

import java.util.Arrays;

/** A list of ints in pages, so that it grows without being copied and never needs a huge array. */
final class Entries {
    private static final int PAGE_BITS = 11;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** The first page starts small, for the sake of small documents. */
    private int[] last = new int[16];

    private int[][] pages = {last};
    private int sizeBeforeLast;
    private int usedInLast;

    int size() {
        return sizeBeforeLast + usedInLast;
    }

    int get(int at) {
        return pages[at >>> PAGE_BITS][at & (PAGE_SIZE - 1)];
    }

    void set(int at, int value) {
        pages[at >>> PAGE_BITS][at & (PAGE_SIZE - 1)] = value;
    }

    void add(int value) {
        if (usedInLast == last.length) {
            grow();
        }
        last[usedInLast++] = value;
    }

    void add(int first, int second, int third) {
        int at = usedInLast;
        int[] page = last;
        if (at + 2 < page.length) {
            page[at] = first;
            page[at + 1] = second;
            page[at + 2] = third;
            usedInLast = at + 3;
        } else {
            add(first);
            add(second);
            add(third);
        }
    }

    private void grow() {
        if (usedInLast < PAGE_SIZE) {
            last = Arrays.copyOf(last, 2 * usedInLast);
        } else {
            last = new int[PAGE_SIZE];
            sizeBeforeLast += PAGE_SIZE;
            usedInLast = 0;
        }
        int page = sizeBeforeLast >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        pages[page] = last;
    }
}
