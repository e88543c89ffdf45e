/** The only code that depends on Swagger's models, through which springdoc describes an API. */
@NullMarked
package dev.briskjson.autoconfigure.internal.springdoc;

import org.jspecify.annotations.NullMarked;
