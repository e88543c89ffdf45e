/** The examples of docs/guide.md. */
@NullMarked
package dev.briskjson.guide;

import org.jspecify.annotations.NullMarked;
