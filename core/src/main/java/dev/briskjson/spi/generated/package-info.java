/**
 * Not API: what the source that briskjson-processor generates is built on. Do not call, extend or implement any of it
 * by hand.
 *
 * <p>A generated class states its {@linkplain dev.briskjson.spi.generated.GeneratedType#FORMAT format}. A later release
 * either runs it, or refuses it with a definition error that names the remedy.
 */
@NullMarked
package dev.briskjson.spi.generated;

import org.jspecify.annotations.NullMarked;
