/** The settings that a mapper applies as it runs, and that no resolved serializer shows. */
@NullMarked
package dev.briskjson.jackson.internal.settings;

import org.jspecify.annotations.NullMarked;
