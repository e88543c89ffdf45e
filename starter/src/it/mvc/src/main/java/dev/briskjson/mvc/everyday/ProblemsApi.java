package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import java.net.URI;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Problem responses that the application composes. */
@RestController
@RequestMapping("/problems")
class ProblemsApi {
    @GetMapping("/detail")
    ProblemDetail detail() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Sold out");
        problem.setType(URI.create("urn:problem:sold-out"));
        problem.setProperty("item", Item.TEA);
        return problem;
    }

    @GetMapping("/bare")
    ProblemDetail bare() {
        return ProblemDetail.forStatus(HttpStatus.CONFLICT);
    }

    @GetMapping("/entity")
    ResponseEntity<Item> entity() {
        return ResponseEntity.of(detail()).build();
    }

    @GetMapping("/error-response")
    ErrorResponse errorResponse() {
        return ErrorResponse.builder(new IllegalStateException(), HttpStatus.CONFLICT, "Sold out")
                .header("Retry-After", "60")
                .build();
    }

    @GetMapping("/thrown")
    Item thrown() {
        throw new ResponseStatusException(HttpStatus.CONFLICT, "Sold out");
    }

    @GetMapping("/property/{name}")
    ProblemDetail withProperty(@PathVariable String name) {
        ProblemDetail problem = detail();
        problem.setProperty(name, "E7");
        return problem;
    }
}
