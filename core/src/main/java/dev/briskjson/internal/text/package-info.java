/** Numbers, strings, dates and UUIDs to and from bytes, and the buffer pool. */
@NullMarked
package dev.briskjson.internal.text;

import org.jspecify.annotations.NullMarked;
