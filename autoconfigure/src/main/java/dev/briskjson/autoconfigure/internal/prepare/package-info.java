/** Makes what the bodies of the handler methods need, ahead of their first request. */
@NullMarked
package dev.briskjson.autoconfigure.internal.prepare;

import org.jspecify.annotations.NullMarked;
