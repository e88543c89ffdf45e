package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.Result;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Bodies whose declared type arguments are untrue. The lists are nested, since Jackson trusts the type of a bare one. */
@RestController
@RequestMapping("/casts")
class UncheckedCastsApi {
    @GetMapping("/string")
    Result<Item> string() {
        return cast(new Result<>("sold out"));
    }

    @GetMapping("/map")
    Result<Item> map() {
        return cast(new Result<>(Map.of("reason", "sold out")));
    }

    @GetMapping("/other-class")
    Result<Item> otherClass() {
        return cast(new Result<>(new Result<>(1)));
    }

    @GetMapping("/void")
    Result<Void> nothing() {
        return cast(new Result<>("why"));
    }

    @GetMapping("/number-as-string")
    Result<String> numberAsString() {
        return cast(new Result<>(7));
    }

    @GetMapping("/one-as-list")
    Result<List<Item>> oneAsList() {
        return cast(new Result<>(Item.TEA));
    }

    @GetMapping("/nested-longs")
    Result<List<Long>> nestedLongs() {
        return cast(new Result<>(List.of(1L, 2)));
    }

    @GetMapping("/nested-maps")
    Result<List<Item>> nestedMaps() {
        return cast(new Result<>(List.of(Item.TEA, Map.of("count", 1))));
    }

    @GetMapping("/nested-keys")
    Result<Map<Long, String>> nestedKeys() {
        return cast(new Result<>(Map.of("first", 1)));
    }

    @GetMapping("/nested-results")
    Result<List<Result<Item>>> nestedResults() {
        return cast(new Result<>(List.of(new Result<>(Item.TEA), new Result<>("sold out"))));
    }

    @GetMapping("/entity")
    ResponseEntity<Result<Item>> entity() {
        return ResponseEntity.ok(string());
    }

    @GetMapping("/entity-of-other-class")
    ResponseEntity<Item> entityOfOtherClass() {
        return cast(ResponseEntity.ok(new Result<>("sold out")));
    }

    @GetMapping("/future")
    CompletableFuture<Result<Item>> future() {
        return CompletableFuture.completedFuture(string());
    }

    @SuppressWarnings("unchecked")
    private static <T> T cast(Object value) {
        return (T) value;
    }
}
