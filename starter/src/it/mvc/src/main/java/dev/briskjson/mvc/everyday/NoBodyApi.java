package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import reactor.core.publisher.Mono;

/** Handlers that give the converters nothing to write. */
@RestController
@RequestMapping("/no-body")
class NoBodyApi {
    @PostMapping("/void")
    void ping() {}

    @PostMapping("/void-with-body")
    void accept(@RequestBody Item item, HttpServletResponse response) {
        response.setIntHeader("X-Count", item.count());
    }

    @GetMapping("/void")
    void nothing() {}

    @GetMapping(path = "/void-as-json", produces = MediaType.APPLICATION_JSON_VALUE)
    void nothingAsJson() {}

    @GetMapping("/void-with-status")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void status() {}

    @GetMapping("/void-with-stream")
    void stream(OutputStream body) throws IOException {
        body.write("[1]".getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/void-with-writer")
    void writer(Writer body) throws IOException {
        body.write("[1]");
    }

    @GetMapping("/void-not-modified")
    void notModified(WebRequest request) {
        request.checkNotModified("\"1\"");
    }

    @GetMapping("/boxed-void")
    Void boxed() {
        return null;
    }

    @GetMapping("/null")
    Item absent() {
        return null;
    }

    @GetMapping("/null-object")
    Object absentObject() {
        return null;
    }

    @GetMapping("/null-list")
    List<Item> absentList() {
        return null;
    }

    @GetMapping("/null-entity")
    ResponseEntity<Item> absentEntity() {
        return null;
    }

    @GetMapping("/void-entity")
    ResponseEntity<Void> voidEntity() {
        return ResponseEntity.ok().header("X-Count", "1").build();
    }

    @GetMapping("/empty-entity")
    ResponseEntity<Item> emptyEntity() {
        return ResponseEntity.ok().build();
    }

    @GetMapping("/empty-wildcard-entity")
    ResponseEntity<?> emptyWildcardEntity() {
        return ResponseEntity.ok().build();
    }

    @GetMapping("/not-found")
    ResponseEntity<Item> notFound() {
        return ResponseEntity.of(Optional.empty());
    }

    @GetMapping("/headers")
    HttpHeaders headers() {
        HttpHeaders headers = new HttpHeaders();
        headers.set("X-Count", "1");
        return headers;
    }

    @GetMapping("/void-callable")
    Callable<Void> callable() {
        return () -> null;
    }

    @GetMapping("/void-future")
    CompletableFuture<Void> future() {
        return CompletableFuture.completedFuture(null);
    }

    @GetMapping("/void-mono")
    Mono<Void> mono() {
        return Mono.empty();
    }

    @GetMapping("/empty-mono")
    Mono<Item> emptyMono() {
        return Mono.empty();
    }
}
