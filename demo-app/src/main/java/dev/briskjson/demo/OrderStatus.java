package dev.briskjson.demo;

/** Where an order stands. application.yml has these written in kebab-case: {@code in-transit}. */
enum OrderStatus {
    PLACED,
    IN_TRANSIT,
    DELIVERED,
    CANCELLED;

    boolean canBecome(OrderStatus next) {
        return next == this
                || switch (this) {
                    case PLACED -> next == IN_TRANSIT || next == CANCELLED;
                    case IN_TRANSIT -> next == DELIVERED;
                    case DELIVERED, CANCELLED -> false;
                };
    }
}
