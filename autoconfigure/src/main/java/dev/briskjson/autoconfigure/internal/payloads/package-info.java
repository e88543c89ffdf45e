/** What the adapters read and write with, and what it takes to read the data that others have stored. */
@NullMarked
package dev.briskjson.autoconfigure.internal.payloads;

import org.jspecify.annotations.NullMarked;
