/** Runs the parts of a document that stay Jackson's. */
@NullMarked
package dev.briskjson.jackson.internal.handover;

import org.jspecify.annotations.NullMarked;
