package dev.briskjson.demo;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.value.MergePatch;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
    private final JsonSerializer json;

    OrderController(InMemoryOrders orders, Validator validator, JsonSerializer json) {
        this.json = json;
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
            requireValid(request, placed);
            orders.add(Order.place(request));
        }
        return new Imported(placed);
    }

    /** {@code @Valid} does not reach the elements of a stream. */
    private void requireValid(NewOrder request, long index) {
        List<Map<String, String>> errors = validator.validate(request).stream()
                .map(broken -> Map.of(
                        "path",
                        json.jsonPath(NewOrder[].class, "[" + index + "]." + broken.getPropertyPath()),
                        "message",
                        broken.getMessage()))
                .toList();
        if (!errors.isEmpty()) {
            ResponseStatusException invalid =
                    new ResponseStatusException(HttpStatus.BAD_REQUEST, "The order at index " + index + " is invalid");
            invalid.getBody().setProperty("errors", errors);
            throw invalid;
        }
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

    /** The same order in a second format, which application.yml sets up. */
    @GetMapping("/{id}/for-warehouse")
    @UseSerializer("warehouse")
    Order fetchForWarehouse(@PathVariable UUID id) {
        return fetch(id);
    }

    /** A member that is left out keeps its value, and a null note clears the note. */
    @PatchMapping("/{id}")
    Order change(@PathVariable UUID id, @Valid @RequestBody MergePatch<OrderChange> patch) {
        return orders.update(id, order -> order.with(patch)).orElseThrow(OrderController::notFound);
    }

    private static ResponseStatusException notFound() {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such order");
    }
}
