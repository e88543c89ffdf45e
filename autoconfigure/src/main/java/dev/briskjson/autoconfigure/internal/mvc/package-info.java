/** What Spring MVC needs besides the converter: error responses, views and enum parameters. */
@NullMarked
package dev.briskjson.autoconfigure.internal.mvc;

import org.jspecify.annotations.NullMarked;
