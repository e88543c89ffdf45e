package dev.briskjson.jackson.internal.handover;

/** Holds a builder while its members are read, since each of its methods may return another. */
public final class BuilderBox {
    public Object builder;

    public BuilderBox(Object builder) {
        this.builder = builder;
    }
}
