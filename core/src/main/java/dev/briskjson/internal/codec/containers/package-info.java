/** The built-in converters for arrays, collections, maps, Optionals and other holders of values. */
@NullMarked
package dev.briskjson.internal.codec.containers;

import org.jspecify.annotations.NullMarked;
