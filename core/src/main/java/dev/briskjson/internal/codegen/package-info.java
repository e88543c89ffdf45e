/** Defines hidden classes: direct calls to the members of any class, and straight-line code for a hot one. */
@NullMarked
package dev.briskjson.internal.codegen;

import org.jspecify.annotations.NullMarked;
