/** Reading and writing JSON token by token. */
@NullMarked
package dev.briskjson.stream;

import org.jspecify.annotations.NullMarked;
