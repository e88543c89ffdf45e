/**
 * The annotation processor. It holds no rule about JSON: it loads stubs of the types, lets the serializer's own code
 * describe and judge them, and writes down the result as source.
 *
 * <p>Its API is the name of {@link dev.briskjson.processor.JsonProcessor}, that class's option, and the static {@code
 * toJson} and {@code fromJson} of the classes that it generates.
 */
@NullMarked
package dev.briskjson.processor;

import org.jspecify.annotations.NullMarked;
