/** The codecs of polymorphic families, one for each place of the tag. */
@NullMarked
package dev.briskjson.internal.codec.unions;

import org.jspecify.annotations.NullMarked;
