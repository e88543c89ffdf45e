/**
 * The types that every library reads and writes. Members stand in the order of their documents. The only annotation
 * of any library is the one on each root that starts DSL-JSON's processor.
 */
@NullMarked
package dev.briskjson.benchmarks.model;

import org.jspecify.annotations.NullMarked;
