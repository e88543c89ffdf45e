package dev.briskjson.benchmarks.libraries;

/** How the member names of a document to be read are spelt. */
public enum Naming {
    CAMEL_CASE,
    SNAKE_CASE
}
