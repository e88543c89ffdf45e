package dev.briskjson.demo;

import jakarta.validation.ConstraintViolation;
import java.util.Set;

/** An element of an import that is readable but breaks constraints. */
final class InvalidOrderException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final long index;
    final transient Set<ConstraintViolation<NewOrder>> violations;

    InvalidOrderException(long index, Set<ConstraintViolation<NewOrder>> violations) {
        super("The order at index " + index + " is invalid");
        this.index = index;
        this.violations = violations;
    }
}
