/** What Spring MVC and WebFlux share around the bodies: the problem response, and enums in parameters. */
@NullMarked
package dev.briskjson.autoconfigure.internal.web;

import org.jspecify.annotations.NullMarked;
