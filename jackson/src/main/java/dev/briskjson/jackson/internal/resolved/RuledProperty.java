package dev.briskjson.jackson.internal.resolved;

/** One of Jackson's properties, with our name or condition around it. Our own code applies those itself, and so looks inside. */
public interface RuledProperty {
    Object inner();
}
