/** What the serializer says about stubs, and how much of them source code can reach. */
@NullMarked
package dev.briskjson.processor.internal.model;

import org.jspecify.annotations.NullMarked;
