/**
 * Decides whether an answer is right, with no help from any library that is compared: Gson splits the text, the JDK
 * parses numbers and dates, and reflection fills and compares the objects.
 */
@NullMarked
package dev.briskjson.benchmarks.reference;

import org.jspecify.annotations.NullMarked;
