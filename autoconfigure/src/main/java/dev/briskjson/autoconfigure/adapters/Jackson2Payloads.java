package dev.briskjson.autoconfigure.adapters;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.payloads.TwinPayloads;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import java.util.Objects;

/** Payloads in the format of a mapper of Jackson 2, for an adapter that takes over data which that mapper has stored. */
public final class Jackson2Payloads {
    private Jackson2Payloads() {}

    /**
     * Returns payloads that are written and read as this mapper, as it is set up now, does it. Nothing of the application's serializer applies to them:
     * no {@code briskjson.*} property, converter or contract, and no annotation that the mapper does not know.
     */
    public static JsonPayloads of(ObjectMapper mapper) {
        return new TwinPayloads(Jackson2Mapper.asItIs(Objects.requireNonNull(mapper, "mapper")));
    }
}
