package dev.briskjson.mvc.everyday;

import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;

/** Handlers whose body type only the subclass knows. */
abstract class GenericEndpoint<T> {
    @PostMapping("/variable")
    String one(@RequestBody T value) {
        return value.toString();
    }

    @PostMapping("/variable-list")
    List<T> several(@RequestBody List<T> values) {
        return values;
    }
}
