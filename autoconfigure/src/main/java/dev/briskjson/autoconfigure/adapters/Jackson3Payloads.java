package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.autoconfigure.internal.payloads.TwinPayloads;
import dev.briskjson.jackson.internal.v3.Jackson3Mapper;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/** Payloads in the format of a mapper of Jackson 3, for an adapter that takes over data which that mapper has stored. */
public final class Jackson3Payloads {
    private Jackson3Payloads() {}

    /**
     * Returns payloads that are written and read as this mapper does it. Nothing of the application's serializer applies to them:
     * no {@code briskjson.*} property, converter or contract, and no annotation that the mapper does not know.
     */
    public static JsonPayloads of(JsonMapper mapper) {
        return new TwinPayloads(Jackson3Mapper.asItIs(Objects.requireNonNull(mapper, "mapper")));
    }
}
