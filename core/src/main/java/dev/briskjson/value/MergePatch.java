package dev.briskjson.value;

/**
 * A JSON Merge Patch (RFC 7396) for a class. A serializer reads one like any other type, and cannot write one.
 *
 * <pre>{@code
 * Order change(@PathVariable UUID id, @Valid @RequestBody MergePatch<Order> patch) {
 *     return orders.save(patch.applyTo(orders.find(id)));
 * }
 * }</pre>
 *
 * <p>An absent member stays as it is. Objects and maps merge at any depth, null clears a member or removes an entry, and any other
 * value replaces the present one. What input cannot set, a patch cannot set.
 *
 * @param <T> the class that is patched
 */
public interface MergePatch<T> {
    /**
     * Returns the target with the changes. A bean is changed in place. A record, or any other class that a creator makes, is copied.
     *
     * @throws dev.briskjson.error.JsonReadException if a constructor or setter refuses a value, or a new object lacks a required member.
     *     Setters of existing objects run last, so only a failing setter can leave the target partly changed. For a request's
     *     body, the starter throws Spring's exception for an unreadable body instead.
     */
    T applyTo(T target);
}
