package dev.briskjson.demo;

import dev.briskjson.value.Patch;
import jakarta.validation.constraints.AssertFalse;

/** The body of a PATCH. A member that is left out keeps its value, and a null note clears the note. */
record OrderChange(Patch<OrderStatus> status, Patch<String> note) {
    @AssertFalse(message = "an order always has a status")
    boolean isStatusCleared() {
        return status.isNull();
    }

    @AssertFalse(message = "a note has at most " + Order.NOTE_LENGTH + " characters")
    boolean isNoteTooLong() {
        String text = note.orElse(null);
        return text != null && text.length() > Order.NOTE_LENGTH;
    }
}
