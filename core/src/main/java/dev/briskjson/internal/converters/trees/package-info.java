/** The codecs for nodes, elements and documents. */
@NullMarked
package dev.briskjson.internal.converters.trees;

import org.jspecify.annotations.NullMarked;
