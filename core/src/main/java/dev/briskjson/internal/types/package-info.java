/** Generic types, resolved into one canonical form. */
@NullMarked
package dev.briskjson.internal.types;

import org.jspecify.annotations.NullMarked;
