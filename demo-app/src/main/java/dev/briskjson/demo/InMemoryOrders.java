package dev.briskjson.demo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Repository;

/** Keeps the orders in memory, oldest first. They are gone when the application stops. */
@Repository
class InMemoryOrders {
    private final Map<UUID, Order> orders = new LinkedHashMap<>();

    synchronized void add(Order order) {
        orders.put(order.id(), order);
    }

    synchronized Optional<Order> find(UUID id) {
        return Optional.ofNullable(orders.get(id));
    }

    synchronized List<Order> all() {
        return List.copyOf(orders.values());
    }

    synchronized Optional<Order> update(UUID id, UnaryOperator<Order> change) {
        return Optional.ofNullable(orders.computeIfPresent(id, (key, order) -> change.apply(order)));
    }
}
