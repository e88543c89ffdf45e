/** Bodies in WebFlux and the WebClient. Each value is cut out of its buffers, and then served as any other body. */
@NullMarked
package dev.briskjson.autoconfigure.internal.reactive;

import org.jspecify.annotations.NullMarked;
