/** The application's JSON format for caches, messages and columns. Each adapter needs its own library, and is used only where you ask for it. */
@NullMarked
package dev.briskjson.autoconfigure.adapters;

import org.jspecify.annotations.NullMarked;
