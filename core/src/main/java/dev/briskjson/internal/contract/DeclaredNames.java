package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;

/**
 * Registered as a customizer, has a serializer also read the names that a Jackson without any settings writes. Stored data may
 * come from such a mapper. It is no rule of the application, so {@link ClassShapes} takes it out of the list.
 */
public enum DeclaredNames implements ContractCustomizer {
    ARE_READ;

    @Override
    public void customize(TypeContract type) {
        throw new IllegalStateException("this is a mark, and is never run");
    }
}
