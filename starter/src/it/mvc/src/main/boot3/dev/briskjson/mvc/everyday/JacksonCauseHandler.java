package dev.briskjson.mvc.everyday;

import com.fasterxml.jackson.core.JacksonException;
import dev.briskjson.mvc.model.PaintEndpoint;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Takes Spring's exception, and names Jackson's only in its code. */
@RestController
@RequestMapping("/handlers/jackson-cause")
class JacksonCauseHandler extends PaintEndpoint {
    @ExceptionHandler
    ResponseEntity<String> handle(HttpMessageNotReadableException failure) {
        return ResponseEntity.status(422)
                .body(
                        failure.getCause() instanceof JacksonException cause
                                ? "Jackson's " + cause.getOriginalMessage()
                                : "another");
    }
}
