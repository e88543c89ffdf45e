package dev.briskjson.reactive;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.annotation.JsonIgnore;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A reactive application. */
@EnableAutoConfiguration
@RestController
class Api {
    enum State {
        NEW,
        IN_TRANSIT
    }

    interface Public {}

    record Parcel(
            @JsonView(Public.class) int itemCount,
            @JsonView(Public.class) State state,
            String note) {}

    record Login(String userName, @JsonIgnore String password) {}

    record Broken(int id) {
        @Override
        public int id() {
            throw new IllegalStateException("secret");
        }
    }

    /** Runs the application until its input ends, and prints its port. */
    public static void main(String[] arguments) throws IOException {
        try (Running app = new Running(List.of(), arguments)) {
            System.out.println("port " + app.port());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Bean
    static WebFilter filter() {
        return (exchange, chain) -> {
            exchange.getResponse().getHeaders().add("X-Filter", "ran");
            return chain.filter(exchange);
        };
    }

    @Bean
    static RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST(
                        "/routes/one",
                        request -> request.bodyToMono(Parcel.class).flatMap(ServerResponse.ok()::bodyValue))
                .POST(
                        "/routes/many",
                        request ->
                                request.bodyToFlux(Parcel.class).collectList().flatMap(ServerResponse.ok()::bodyValue))
                .build();
    }

    @PostMapping("/plain")
    Parcel plain(@RequestBody Parcel parcel) {
        return parcel;
    }

    @PostMapping("/one")
    Mono<Parcel> one(@RequestBody Mono<Parcel> parcel) {
        return parcel;
    }

    @PostMapping("/list")
    List<Parcel> list(@RequestBody List<Parcel> parcels) {
        return parcels;
    }

    @PostMapping("/many")
    Flux<Parcel> many(@RequestBody(required = false) Flux<Parcel> parcels) {
        return parcels.collectList().flatMapIterable(all -> all);
    }

    @PostMapping("/count")
    Mono<Long> count(@RequestBody Flux<Parcel> parcels) {
        return parcels.count();
    }

    @PostMapping("/view")
    @JsonView(Public.class)
    Flux<Parcel> view(@RequestBody Flux<Parcel> parcels) {
        return many(parcels);
    }

    @GetMapping("/generate")
    Flux<Parcel> generate(@RequestParam int count, @RequestParam State state) {
        String note = "n".repeat(count > 100 ? 10_000 : 0);
        return Flux.range(0, count).map(index -> new Parcel(index, state, note));
    }

    @GetMapping("/events")
    Flux<ServerSentEvent<Parcel>> events() {
        return Flux.just(ServerSentEvent.builder(new Parcel(1, State.IN_TRANSIT, null))
                .id("7")
                .build());
    }

    static final class Getters {
        public int getSecond() {
            return 2;
        }

        public int getFirst() {
            return 1;
        }
    }

    @GetMapping("/bean")
    Getters bean() {
        return new Getters();
    }

    @GetMapping("/sleep")
    void sleep() throws InterruptedException {
        Thread.sleep(1);
    }

    @GetMapping("/login")
    Mono<Login> login() {
        return Mono.just(new Login("u", "secret"));
    }

    @GetMapping("/broken")
    Flux<Broken> broken() {
        return Flux.just(new Broken(1));
    }

    @GetMapping("/client")
    Mono<Parcel> client(ServerWebExchange exchange) {
        return exchange.getApplicationContext()
                .getBean(WebClient.Builder.class)
                .build()
                .get()
                .uri(exchange.getRequest().getURI().resolve("/generate?count=1&state=NEW"))
                .retrieve()
                .bodyToMono(Parcel.class);
    }
}
