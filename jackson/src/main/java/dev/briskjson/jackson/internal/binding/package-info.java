/** Turns what a mapper resolved into contracts and codecs of ours, where it is recognised. */
@NullMarked
package dev.briskjson.jackson.internal.binding;

import org.jspecify.annotations.NullMarked;
