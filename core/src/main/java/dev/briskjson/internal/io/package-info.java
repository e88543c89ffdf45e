/** The cursors over JSON bytes that converters work on, and the checked reader and writer that users see. */
@NullMarked
package dev.briskjson.internal.io;

import org.jspecify.annotations.NullMarked;
