package dev.briskjson.autoconfigure.internal.shadow;

/** The kinds of difference. */
enum Kind {
    ANOTHER_NAME("another name"),
    MISSING_MEMBER("written only by Jackson"),
    EXTRA_MEMBER("written only by Brisk JSON"),
    ANOTHER_TYPE("another type"),
    ANOTHER_VALUE("another value"),
    ANOTHER_SIZE("another number of elements"),
    SET_BY_US("set only by Brisk JSON"),
    SET_BY_JACKSON("set only by Jackson"),
    REFUSED_BY_US("refused only by Brisk JSON"),
    REFUSED_BY_JACKSON("refused only by Jackson");

    final String text;

    Kind(String text) {
        this.text = text;
    }
}
