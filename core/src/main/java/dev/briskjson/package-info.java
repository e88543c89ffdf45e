/**
 * The serializer. Start at {@link dev.briskjson.JsonSerializer}.
 *
 * <p>Whatever is public keeps working in later releases, except for the packages named {@code internal} or {@code spi},
 * and what says that it is not API. A release may add constants to an enum, and methods to an interface that is not for
 * users to implement.
 */
@NullMarked
package dev.briskjson;

import org.jspecify.annotations.NullMarked;
