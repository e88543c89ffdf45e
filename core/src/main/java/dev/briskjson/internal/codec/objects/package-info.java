/** Executes the contract of a class that is written as an object. This is all of the reflective engine. */
@NullMarked
package dev.briskjson.internal.codec.objects;

import org.jspecify.annotations.NullMarked;
