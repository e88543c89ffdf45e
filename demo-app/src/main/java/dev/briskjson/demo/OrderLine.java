package dev.briskjson.demo;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.options.NumberHandling;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;

/** One article of an order. Prices travel as strings, so that no client rounds them through a double. */
record OrderLine(
        @NotBlank String sku,

        @JsonName(aliases = "qty") @JsonDefault("1") @Positive
        int quantity,

        @JsonNumberHandling(NumberHandling.WRITE_AS_STRING) @NotNull @PositiveOrZero @Digits(integer = 9, fraction = 2)
        BigDecimal unitPrice) {

    BigDecimal amount() {
        return unitPrice.multiply(BigDecimal.valueOf(quantity));
    }
}
