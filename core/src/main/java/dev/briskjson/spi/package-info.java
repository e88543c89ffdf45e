/** A read-only view of how a serializer treats a type, for schema generators and for bridges to other libraries. */
@NullMarked
package dev.briskjson.spi;

import org.jspecify.annotations.NullMarked;
