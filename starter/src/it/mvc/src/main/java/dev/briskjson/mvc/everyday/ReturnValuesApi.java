package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.ItemEndpoints;
import dev.briskjson.mvc.model.Result;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each kind of body that a handler can return at once. */
@RestController
@RequestMapping("/returns")
class ReturnValuesApi extends ItemEndpoints {
    @GetMapping("/object")
    Object object() {
        return Item.TEA;
    }

    @GetMapping("/array")
    Item[] array() {
        return new Item[] {Item.TEA, Item.MILK};
    }

    @GetMapping("/map")
    Map<String, Item> map() {
        return Map.of("first", Item.TEA);
    }

    @GetMapping("/generic")
    Result<List<Item>> generic() {
        return new Result<>(List.of(Item.TEA));
    }

    @GetMapping("/wildcard")
    List<? extends Item> wildcard() {
        return List.of(Item.TEA);
    }

    @GetMapping("/optional")
    Optional<Item> optional() {
        return Optional.of(Item.TEA);
    }

    @GetMapping("/empty-optional")
    Optional<Item> emptyOptional() {
        return Optional.empty();
    }

    @GetMapping("/int")
    int integer() {
        return 7;
    }

    @GetMapping("/long")
    Long boxed() {
        return Long.MAX_VALUE;
    }

    @GetMapping("/double")
    double fraction() {
        return 0.25;
    }

    @GetMapping("/boolean")
    boolean truth() {
        return true;
    }

    @GetMapping("/char")
    char letter() {
        return 'x';
    }

    @GetMapping("/http-entity")
    HttpEntity<Item> httpEntity() {
        return new HttpEntity<>(Item.TEA);
    }

    @GetMapping("/entity")
    ResponseEntity<Item> entity() {
        return ResponseEntity.ok().eTag("\"1\"").header("X-Count", "1").body(Item.TEA);
    }

    @GetMapping("/created")
    ResponseEntity<Item> created() {
        return ResponseEntity.created(URI.create("/returns/item")).body(Item.TEA);
    }

    @GetMapping("/raw-entity")
    @SuppressWarnings("rawtypes")
    ResponseEntity rawEntity() {
        return ResponseEntity.ok(Item.TEA);
    }

    @GetMapping("/wildcard-entity")
    ResponseEntity<?> wildcardEntity() {
        return ResponseEntity.ok(List.of(Item.TEA));
    }

    @GetMapping("/vendor-entity")
    ResponseEntity<Item> vendorEntity() {
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf("application/vnd.item+json;v=2"))
                .body(Item.TEA);
    }

    @GetMapping("/string")
    String string() {
        return "a \"word\"";
    }

    @GetMapping("/string-as-object")
    Object stringAsObject() {
        return "a \"word\"";
    }

    @GetMapping("/bytes")
    byte[] bytes() {
        return "[1]".getBytes(StandardCharsets.UTF_8);
    }

    @GetMapping("/resource")
    Resource resource() {
        return new ByteArrayResource(bytes());
    }
}
