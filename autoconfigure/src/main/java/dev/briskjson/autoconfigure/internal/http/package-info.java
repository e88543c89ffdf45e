/** The HTTP message converter, for servers and clients. */
@NullMarked
package dev.briskjson.autoconfigure.internal.http;

import org.jspecify.annotations.NullMarked;
