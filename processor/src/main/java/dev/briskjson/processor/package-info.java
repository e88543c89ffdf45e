/**
 * The annotation processor. It holds no rule about JSON: it loads stubs of the types, lets the serializer's own code
 * describe and judge them, and writes down the result as source.
 */
@NullMarked
package dev.briskjson.processor;

import org.jspecify.annotations.NullMarked;
