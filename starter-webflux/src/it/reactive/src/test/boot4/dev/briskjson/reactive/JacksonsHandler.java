package dev.briskjson.reactive;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import tools.jackson.databind.exc.InvalidFormatException;

@ControllerAdvice
class JacksonsHandler {
    @ExceptionHandler
    ResponseEntity<String> invalid(InvalidFormatException e) {
        return ResponseEntity.status(422).body(e.getTargetType() + " from " + e.getValue());
    }
}
