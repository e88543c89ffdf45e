package dev.briskjson.demo;

import dev.briskjson.value.Patch;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** The body of a PATCH. A member that is left out keeps its value, and a null note clears the note. */
record OrderChange(Patch<@NotNull OrderStatus> status, Patch<@Size(max = Order.NOTE_LENGTH) String> note) {}
