/** Makes JSON Schemas of the shapes of a serializer's codecs. A schema is a map of keywords until it is whole. */
@NullMarked
package dev.briskjson.internal.schema;

import org.jspecify.annotations.NullMarked;
