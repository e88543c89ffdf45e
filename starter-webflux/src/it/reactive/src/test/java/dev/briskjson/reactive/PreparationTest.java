package dev.briskjson.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** When the bodies of the handler methods are looked at, under each value of {@code briskjson.prepare}. */
@Timeout(120)
class PreparationTest {
    record Query(String text) {}

    record Line(int count) {}

    record Order(List<Line> lines) {}

    record Tick(int number) {}

    record Misplaced(@JsonAt("no/pointer") String name) {}

    @RestController
    static class Orders {
        @PostMapping("/orders")
        Mono<ResponseEntity<Flux<Order>>> orders(@RequestBody Flux<Query> queries) {
            return Mono.just(ResponseEntity.ok(queries.map(query -> new Order(List.of()))));
        }

        @GetMapping(path = "/ticks", produces = "text/event-stream")
        Flux<ServerSentEvent<Tick>> ticks() {
            return Flux.empty();
        }
    }

    @RestController
    static class Faulty {
        @GetMapping("/misplaced")
        Mono<Misplaced> misplaced() {
            return Mono.empty();
        }
    }

    /** Notes the thread on which each class was first looked at. */
    static class Watcher implements ContractCustomizer {
        final Map<Class<?>, String> threads = new ConcurrentHashMap<>();

        @Override
        public void customize(TypeContract type) {
            threads.putIfAbsent(type.type(), Thread.currentThread().getName());
        }
    }

    @Test
    void byDefaultTheBodiesInsideReactiveTypesArePreparedInTheBackground() throws InterruptedException {
        try (Running running = new Running(List.of(Orders.class, Watcher.class))) {
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("briskjson-prepare")) {
                    thread.join();
                }
            }

            Map<Class<?>, String> threads = running.context.getBean(Watcher.class).threads;
            assertThat(threads).containsKeys(Query.class, Order.class, Line.class, Tick.class);
            assertThat(threads.values()).containsOnly("briskjson-prepare");
            assertThat(running.post("/orders", "[{'text':'a'}]").body()).isEqualTo("[{'lines':[]}]");
        }
    }

    @Test
    void atStartUpAnErrorFailsTheStart() {
        assertThatThrownBy(() -> new Running(List.of(Orders.class, Faulty.class), "--briskjson.prepare=at-start-up"))
                .hasMessageContainingAll("@JsonAt is malformed", "Faulty.misplaced");
    }

    @Test
    void onDemandOnlyWhatARequestUsesIsLookedAt() {
        try (Running running = new Running(List.of(Orders.class, Watcher.class), "--briskjson.prepare=on-demand")) {
            assertThat(running.post("/orders", "[{'text':'a'}]").body()).isEqualTo("[{'lines':[]}]");

            assertThat(running.context.getBean(Watcher.class).threads)
                    .containsKeys(Query.class, Order.class)
                    .doesNotContainKey(Tick.class);
        }
    }
}
