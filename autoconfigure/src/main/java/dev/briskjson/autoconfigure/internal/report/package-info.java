/** What is known of each type of body, and the Actuator endpoint that shows it. */
@NullMarked
package dev.briskjson.autoconfigure.internal.report;

import org.jspecify.annotations.NullMarked;
