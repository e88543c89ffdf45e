/**
 * JSON that has no class: the mutable {@link dev.briskjson.tree.JsonNode}, the read-only
 * {@link dev.briskjson.tree.JsonDocument}, and {@link dev.briskjson.tree.JsonText} for layout alone.
 */
@NullMarked
package dev.briskjson.tree;

import org.jspecify.annotations.NullMarked;
