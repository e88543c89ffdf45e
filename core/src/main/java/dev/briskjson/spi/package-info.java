/**
 * Not API: the read-only view of how a serializer treats a type, on which the Spring Boot starter builds its bridges to
 * Jackson and to OpenAPI. It is exported only for the starter, and may change in any release.
 */
@NullMarked
package dev.briskjson.spi;

import org.jspecify.annotations.NullMarked;
