/** What a class declares, as plain data. No rule about JSON is decided here. */
@NullMarked
package dev.briskjson.internal.description;

import org.jspecify.annotations.NullMarked;
