package dev.briskjson.demo;

import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.value.MergePatch;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** An order as the API shows it. */
record Order(
        UUID id,
        OrderStatus status,
        Instant placedAt,
        String customer,
        List<OrderLine> lines,
        @JsonNumberHandling(NumberHandling.WRITE_AS_STRING) BigDecimal total,
        Payment payment,
        @Nullable String note) {

    static final int NOTE_LENGTH = 500;

    static Order place(NewOrder request) {
        return new Order(
                UUID.randomUUID(),
                OrderStatus.PLACED,
                Instant.now().truncatedTo(ChronoUnit.MILLIS),
                request.customer(),
                List.copyOf(request.lines()),
                request.lines().stream().map(OrderLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add),
                request.payment(),
                request.note());
    }

    Order with(MergePatch<OrderChange> patch) {
        OrderChange next = patch.applyTo(new OrderChange(status, note));
        if (!status.canBecome(next.status())) {
            throw new ResponseStatusException(
                    HttpStatus.CONFLICT, "The order cannot take this status from its present one");
        }
        return new Order(id, next.status(), placedAt, customer, lines, total, payment, next.note());
    }
}
