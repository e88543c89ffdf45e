/** Merge patches onto objects. A {@code Merger} reads a part of a patch into a {@code Change}, which is applied later. */
@NullMarked
package dev.briskjson.internal.codec.patches;

import org.jspecify.annotations.NullMarked;
