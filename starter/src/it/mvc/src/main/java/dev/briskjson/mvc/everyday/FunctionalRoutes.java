package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.Item;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Bodies without annotated handlers, and so without advice. */
@Configuration(proxyBeanMethods = false)
class FunctionalRoutes {
    private static final ParameterizedTypeReference<List<Item>> ITEMS = new ParameterizedTypeReference<>() {};

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .GET("/routes/empty", request -> ServerResponse.ok().build())
                .GET("/routes/body", request -> ServerResponse.ok().body(Item.TEA))
                .GET("/routes/generic", request -> ServerResponse.ok().body(Item.many(2), ITEMS))
                .GET("/routes/future", request -> ServerResponse.ok().body(CompletableFuture.completedFuture(Item.TEA)))
                .GET(
                        "/routes/async",
                        request -> ServerResponse.async(CompletableFuture.supplyAsync(
                                () -> ServerResponse.ok().body(Item.TEA))))
                .GET("/routes/mono", request -> ServerResponse.ok().body(Mono.just(Item.TEA)))
                .GET("/routes/flux", request -> ServerResponse.ok().body(Flux.just(Item.TEA, Item.MILK)))
                .GET("/routes/sse", request -> ServerResponse.sse(FunctionalRoutes::sendEvents))
                .POST("/routes/body", request -> ServerResponse.ok().body(request.body(Item.class)))
                .POST(
                        "/routes/generic",
                        request -> ServerResponse.ok().body(request.body(ITEMS).get(0)))
                .build();
    }

    private static void sendEvents(ServerResponse.SseBuilder events) {
        try {
            events.send(Item.TEA);
            events.id("2").event("item").send(Item.MILK);
            events.complete();
        } catch (IOException e) {
            events.error(e);
        }
    }
}
