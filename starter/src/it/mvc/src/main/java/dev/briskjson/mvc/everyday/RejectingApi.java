package dev.briskjson.mvc.everyday;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Bodies whose own code rejects the input, with the exception that the input names. */
@RestController
@RequestMapping("/rejecting")
class RejectingApi {
    static class SoldOutException extends RuntimeException {}

    @ResponseStatus(HttpStatus.CONFLICT)
    static class ConflictException extends RuntimeException {}

    static class BySetter {
        public void setValue(String value) throws Exception {
            throw rejection(value);
        }
    }

    record ByConstructor(String value) {
        ByConstructor {
            if (rejection(value) instanceof RuntimeException unchecked) {
                throw unchecked;
            }
        }
    }

    static final class ByFactory {
        private ByFactory() {}

        @JsonCreator
        static ByFactory of(@JsonProperty("value") String value) throws Exception {
            throw rejection(value);
        }
    }

    record ByEnum(Choice value) {}

    enum Choice {
        ONLY;

        @JsonCreator
        static Choice of(String value) throws Exception {
            throw rejection(value);
        }
    }

    @PostMapping("/setter")
    String setter(@RequestBody BySetter body) {
        return "accepted";
    }

    @PostMapping("/constructor")
    String constructor(@RequestBody ByConstructor body) {
        return "accepted";
    }

    @PostMapping("/factory")
    String factory(@RequestBody ByFactory body) {
        return "accepted";
    }

    @PostMapping("/enum")
    String choice(@RequestBody ByEnum body) {
        return "accepted";
    }

    private static Exception rejection(String name) {
        return switch (name) {
            case "argument" -> new IllegalArgumentException("no such value");
            case "state" -> new IllegalStateException("no such value");
            case "index" -> new StringIndexOutOfBoundsException(9);
            case "null" -> new NullPointerException();
            case "checked" -> new Exception("no such value");
            case "annotated" -> new ConflictException();
            case "status" -> new ResponseStatusException(HttpStatus.CONFLICT);
            default -> new SoldOutException();
        };
    }

    @RestController
    @RequestMapping("/rejecting-handled")
    static class Handled extends RejectingApi {
        @ExceptionHandler({SoldOutException.class, IllegalArgumentException.class, IllegalStateException.class})
        ResponseEntity<String> rejected() {
            return ResponseEntity.status(422).body("rejected");
        }
    }

    /** The handler for the outer exception comes first. */
    @RestController
    @RequestMapping("/rejecting-unreadable")
    static class Unreadable extends RejectingApi {
        @ExceptionHandler
        ResponseEntity<String> unreadable(HttpMessageNotReadableException failure) {
            return ResponseEntity.status(422)
                    .body(failure.getMostSpecificCause().getClass().getSimpleName());
        }

        @ExceptionHandler(Exception.class)
        ResponseEntity<String> unexpected() {
            return ResponseEntity.status(503).body("unexpected");
        }
    }
}
