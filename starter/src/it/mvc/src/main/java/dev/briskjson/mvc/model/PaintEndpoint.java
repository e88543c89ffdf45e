package dev.briskjson.mvc.model;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

/** One endpoint, for controllers that differ only in how they handle its errors. */
public abstract class PaintEndpoint {
    @PostMapping
    public Paint mix(@RequestBody Paint paint) {
        return paint;
    }

    protected static ResponseEntity<Result<String>> refuse(String reason) {
        return ResponseEntity.status(422).body(new Result<>(reason));
    }
}
