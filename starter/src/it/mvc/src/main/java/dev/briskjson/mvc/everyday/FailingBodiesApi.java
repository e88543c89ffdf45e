package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Bodies that fail after a number of good elements. */
@RestController
@RequestMapping("/failing")
class FailingBodiesApi {
    static class Unwritable {
        public String getValue() {
            throw new IllegalStateException("cannot be written");
        }
    }

    @GetMapping("/list")
    List<Object> list(@RequestParam int after) {
        List<Object> elements = new ArrayList<>(Item.many(after));
        elements.add(new Unwritable());
        return elements;
    }

    @GetMapping("/callable")
    Callable<List<Object>> callable(@RequestParam int after) {
        return () -> list(after);
    }

    @GetMapping("/stream")
    Stream<Item> stream(@RequestParam int after) {
        return IntStream.rangeClosed(0, after).mapToObj(i -> {
            if (i == after) {
                throw new IllegalStateException("the source has failed");
            }
            return Item.TEA;
        });
    }

    @RestController
    @RequestMapping("/failing-handled")
    static class Handled extends FailingBodiesApi {
        @ExceptionHandler(Exception.class)
        ResponseEntity<Result<String>> failed() {
            return ResponseEntity.status(503).body(new Result<>("handled"));
        }
    }
}
