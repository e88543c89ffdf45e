package dev.briskjson.internal.codec.objects;

/** Makes the codec that executes a plan. */
@FunctionalInterface
public interface Engine {
    ObjectCodec codecFor(Plan plan);
}
