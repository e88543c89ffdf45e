package dev.briskjson.demo;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body that places an order. */
record NewOrder(
        @NotBlank @Email String customer,
        @NotEmpty List<@NotNull @Valid OrderLine> lines,
        @NotNull @Valid Payment payment,
        @Size(max = Order.NOTE_LENGTH) @Nullable String note) {}
