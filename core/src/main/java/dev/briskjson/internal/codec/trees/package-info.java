/** The codecs for nodes, elements and documents. */
@NullMarked
package dev.briskjson.internal.codec.trees;

import org.jspecify.annotations.NullMarked;
