/** Turns the plan of a class into a hidden class with straight-line reading and writing. */
@NullMarked
package dev.briskjson.internal.codegen;

import org.jspecify.annotations.NullMarked;
