/** What the rest of the product sees of an application's Jackson. Not API. */
@NullMarked
package dev.briskjson.jackson.internal;

import org.jspecify.annotations.NullMarked;
