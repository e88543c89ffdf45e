package dev.briskjson.benchmarks.model;

import com.dslplatform.json.CompiledJson;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A small request body. */
@CompiledJson
public record Order(
        UUID id,
        long number,
        Status status,
        Instant placedAt,
        Customer customer,
        Address shipping,
        List<Line> lines,
        BigDecimal total,
        @Nullable String note) {

    public enum Status {
        NEW,
        PAID,
        SHIPPED,
        CANCELLED
    }

    public record Customer(String name, String email, boolean loyal, int customerId) {}

    public record Address(String street, String city, String postalCode, String country) {}

    public record Line(String sku, String title, int quantity, BigDecimal price) {}
}
