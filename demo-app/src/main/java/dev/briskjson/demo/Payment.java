package dev.briskjson.demo;

import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;

/** How an order is paid. The member {@code method} tells the kinds apart. */
@JsonPolymorphic(property = "method")
@JsonSubtype(type = Payment.Card.class, name = "card")
@JsonSubtype(type = Payment.BankTransfer.class, name = "bank-transfer")
sealed interface Payment {
    /** A card that a payment provider has tokenised. The token is accepted but never shown again. */
    record Card(
            @JsonIgnore(when = JsonIgnore.When.WRITING) @NotBlank
            String token,

            @NotNull @Pattern(regexp = "\\d{4}") String lastDigits)
            implements Payment {}

    record BankTransfer(
            @NotNull @Pattern(regexp = "[A-Z]{2}\\d{2}[A-Z0-9]{11,30}")
            String iban) implements Payment {}
}
