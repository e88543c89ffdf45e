/** What a class declares, as plain data. No rule about JSON is decided here. */
@NullMarked
package dev.briskjson.spi;

import org.jspecify.annotations.NullMarked;
