package dev.briskjson.demo;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
@RequestMapping("/orders")
class OrderController {
    private final InMemoryOrders orders;

    private final Validator validator;

    OrderController(InMemoryOrders orders, Validator validator) {
        this.validator = validator;
        this.orders = orders;
    }

    @PostMapping
    ResponseEntity<Order> place(@Valid @RequestBody NewOrder request) {
        Order order = Order.place(request);
        orders.add(order);
        return ResponseEntity.created(URI.create("/orders/" + order.id())).body(order);
    }

    @GetMapping
    List<Order> list(@RequestParam(required = false) @Nullable OrderStatus status) {
        return orders.all().stream()
                .filter(order -> status == null || order.status() == status)
                .toList();
    }

    record Imported(long placed) {}

    /** Takes a JSON array or NDJSON of any length. The orders before a bad one stay placed. */
    @PostMapping("/import")
    Imported importAll(@RequestBody Stream<@Nullable NewOrder> requests) {
        long placed = 0;
        for (Iterator<@Nullable NewOrder> each = requests.iterator(); each.hasNext(); placed++) {
            NewOrder request = each.next();
            if (request == null) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The order at index " + placed + " is null");
            }
            Set<ConstraintViolation<NewOrder>> violations = validator.validate(request);
            if (!violations.isEmpty()) {
                throw new InvalidOrderException(placed, violations);
            }
            orders.add(Order.place(request));
        }
        return new Imported(placed);
    }

    /** Answers with a JSON array or with NDJSON, as the Accept header asks. */
    @GetMapping("/export")
    Stream<Order> exportAll() {
        return orders.all().stream();
    }

    @GetMapping("/{id}")
    Order fetch(@PathVariable UUID id) {
        return orders.find(id).orElseThrow(OrderController::notFound);
    }

    @PatchMapping("/{id}")
    Order change(@PathVariable UUID id, @Valid @RequestBody OrderChange change) {
        return orders.update(id, order -> order.with(change)).orElseThrow(OrderController::notFound);
    }

    private static ResponseStatusException notFound() {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such order");
    }
}
