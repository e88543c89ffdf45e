/** The chain of factories, its cache, and the guard around users' converters. */
@NullMarked
package dev.briskjson.internal.codec.lookup;

import org.jspecify.annotations.NullMarked;
