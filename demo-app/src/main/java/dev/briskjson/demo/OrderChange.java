package dev.briskjson.demo;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** The part of an order that a PATCH may change. */
record OrderChange(
        @NotNull OrderStatus status,
        @Size(max = Order.NOTE_LENGTH) @Nullable String note) {}
