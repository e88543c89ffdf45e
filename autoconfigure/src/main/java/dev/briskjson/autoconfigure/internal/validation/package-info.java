/** Lets Bean Validation reach inside our holders. A validator finds these as services. */
@NullMarked
package dev.briskjson.autoconfigure.internal.validation;

import org.jspecify.annotations.NullMarked;
