package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import dev.briskjson.mvc.model.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Each kind of value that a handler can produce later. */
@RestController
@RequestMapping("/async")
class AsyncApi {
    @GetMapping("/deferred")
    DeferredResult<Item> deferred() {
        DeferredResult<Item> result = new DeferredResult<>();
        CompletableFuture.runAsync(() -> result.setResult(Item.TEA));
        return result;
    }

    @GetMapping("/deferred-entity")
    DeferredResult<ResponseEntity<List<Item>>> deferredEntity() {
        DeferredResult<ResponseEntity<List<Item>>> result = new DeferredResult<>();
        result.setResult(ResponseEntity.ok().header("X-Count", "2").body(Item.many(2)));
        return result;
    }

    /** The error result is not of the declared type. */
    @GetMapping("/deferred-error")
    DeferredResult<Item> deferredError() {
        DeferredResult<Item> result = new DeferredResult<>();
        result.setErrorResult(new Result<>("late"));
        return result;
    }

    @GetMapping("/callable")
    Callable<List<Item>> callable(@RequestParam(defaultValue = "2") int count) {
        return () -> Item.many(count);
    }

    @GetMapping("/task")
    WebAsyncTask<Item> task() {
        return new WebAsyncTask<>(() -> Item.TEA);
    }

    @GetMapping("/future")
    CompletableFuture<Item> future() {
        return CompletableFuture.supplyAsync(() -> Item.TEA);
    }

    @GetMapping("/stage")
    CompletionStage<Result<Item>> stage() {
        return future().thenApply(Result::new);
    }

    @GetMapping("/mono")
    Mono<Item> mono() {
        return Mono.just(Item.TEA);
    }

    @GetMapping("/mono-entity")
    Mono<ResponseEntity<Item>> monoEntity() {
        return mono().map(ResponseEntity::ok);
    }

    @GetMapping("/flux")
    Flux<Item> flux() {
        return Flux.just(Item.TEA, Item.MILK);
    }

    @GetMapping("/flux-entity")
    ResponseEntity<Flux<Item>> fluxEntity() {
        return ResponseEntity.ok().header("X-Count", "2").body(flux());
    }

    @GetMapping("/empty-flux")
    Flux<Item> emptyFlux() {
        return Flux.empty();
    }

    @GetMapping("/emitter")
    ResponseBodyEmitter emitter() throws IOException {
        ResponseBodyEmitter emitter = new ResponseBodyEmitter();
        for (Item item : List.of(Item.TEA, Item.MILK)) {
            emitter.send(item, MediaType.APPLICATION_JSON);
            emitter.send("\n");
        }
        emitter.complete();
        return emitter;
    }

    @GetMapping("/emitter-entity")
    ResponseEntity<ResponseBodyEmitter> emitterEntity() throws IOException {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_NDJSON).body(emitter());
    }

    @GetMapping("/sse")
    SseEmitter sse() throws IOException {
        SseEmitter emitter = new SseEmitter();
        emitter.send(Item.TEA);
        emitter.send(SseEmitter.event().id("2").name("item").data(Item.MILK, MediaType.APPLICATION_JSON));
        emitter.send("the end");
        emitter.complete();
        return emitter;
    }

    @GetMapping("/streaming")
    StreamingResponseBody streaming() {
        return body -> body.write("[1]".getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/streaming-entity")
    ResponseEntity<StreamingResponseBody> streamingEntity() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(streaming());
    }
}
