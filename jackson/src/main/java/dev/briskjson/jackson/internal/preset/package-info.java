/** What the preset {@code jackson} needs beyond a binding: the JDK's values in exactly Jackson's forms. */
@NullMarked
package dev.briskjson.jackson.internal.preset;

import org.jspecify.annotations.NullMarked;
