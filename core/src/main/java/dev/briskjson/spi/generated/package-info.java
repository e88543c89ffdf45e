/**
 * What the source that briskjson-processor generates is built on. It is for generated code only: do not call, extend or
 * implement any of it by hand.
 */
@NullMarked
package dev.briskjson.spi.generated;

import org.jspecify.annotations.NullMarked;
