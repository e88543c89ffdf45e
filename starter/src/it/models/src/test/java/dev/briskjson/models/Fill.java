package dev.briskjson.models;

/** How much of an instance is filled. */
enum Fill {
    /** As its constructor leaves it. */
    EMPTY(1, 0),

    /** Nulls, zeros, and empty strings and containers, on which the rules of inclusion turn. */
    BLANK(2, 1),

    /** No nested models, so that one which Jackson cannot handle does not hide its owner. */
    FLAT(1, 1),

    SPARSE(4, 0.3),
    FULL(3, 1);

    /** The levels of models, the outermost included. */
    final int depth;

    /** The chance that a field is set. */
    final double density;

    Fill(int depth, double density) {
        this.depth = depth;
        this.density = density;
    }
}
