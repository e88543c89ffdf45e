package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** When the bodies of the handler methods are looked at, under each value of {@code briskjson.prepare}. */
@Timeout(120)
@ExtendWith(OutputCaptureExtension.class)
class PreparationTest {
    private static final String THREAD = "briskjson-prepare";

    record Address(String street) {}

    record Line(int count) {}

    record Order(String id, Address address, List<Line> lines) {}

    record Query(String text, Address near, List<Line> lines) {}

    record Receipt(int total) {}

    record Clashing(int a, @JsonName("a") int b) {}

    record Holder(Clashing inner) {}

    record Misplaced(@JsonAt("no/pointer") String name) {}

    @RestController
    static class Api {
        @GetMapping("/order")
        ResponseEntity<Order> order() {
            return ResponseEntity.ok(new Order("a", null, List.of()));
        }

        @PostMapping("/receipts")
        CompletableFuture<List<Receipt>> receipts(HttpEntity<Query> query) {
            return CompletableFuture.completedFuture(
                    List.of(new Receipt(query.getBody().text().length())));
        }
    }

    @RestController
    static class FaultyApi {
        @GetMapping("/holder")
        Holder holder() {
            return new Holder(null);
        }

        @PostMapping("/misplaced")
        void misplaced(@RequestBody Misplaced body) {}
    }

    /** Notes the thread on which each class was first looked at. */
    static class Watcher implements ContractCustomizer {
        final Map<Class<?>, Thread> threads = new ConcurrentHashMap<>();

        @Override
        public void customize(TypeContract type) {
            threads.putIfAbsent(type.type(), Thread.currentThread());
        }
    }

    /** Holds the preparing thread until that is interrupted. */
    static class Stalling implements ContractCustomizer {
        final CompletableFuture<Thread> stalled = new CompletableFuture<>();

        @Override
        public void customize(TypeContract type) {
            if (Thread.currentThread().getName().equals(THREAD)) {
                stalled.complete(Thread.currentThread());
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("the context is closing", e);
                }
            }
        }
    }

    static void awaitPreparation() {
        await().until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals(THREAD)));
    }

    private static ConfigurableApplicationContext start(String when, Class<?>... parts) {
        return Twins.start(true, List.of("briskjson.prepare=" + when), parts);
    }

    @Test
    void byDefaultOneDaemonThreadPreparesAllAndLogsTheErrors(CapturedOutput log) throws IOException {
        try (var application = Twins.start(true, List.of(), Api.class, FaultyApi.class, Watcher.class)) {
            awaitPreparation();

            Map<Class<?>, Thread> threads = application.getBean(Watcher.class).threads;
            assertThat(threads).containsKeys(Order.class, Address.class, Line.class, Query.class, Receipt.class);
            assertThat(Set.copyOf(threads.values()))
                    .singleElement()
                    .matches(thread -> thread.isDaemon() && thread.getName().equals(THREAD));
            assertThat(log.getAll())
                    .containsOnlyOnce("Clashing.b")
                    .contains("FaultyApi.holder", "@JsonAt is malformed", "FaultyApi.misplaced");
            assertThat(post("/receipts", "{\"text\":\"abc\"}")
                            .sendTo(application)
                            .body())
                    .isEqualTo("[{\"total\":3}]");
            assertThat(get("/holder").sendTo(application).body()).isEqualTo("{\"inner\":null}");
        }
    }

    @Test
    void atStartUpAllIsPreparedBeforeTheApplicationRuns() {
        try (var application = start("at-start-up", Api.class, Watcher.class)) {
            Map<Class<?>, Thread> threads = application.getBean(Watcher.class).threads;

            assertThat(threads).containsKeys(Order.class, Address.class, Line.class, Query.class, Receipt.class);
            assertThat(threads.values()).containsOnly(Thread.currentThread());
        }
    }

    @Test
    void atStartUpEveryErrorIsReportedWithItsRemedy(CapturedOutput log) {
        assertThatThrownBy(() -> start("at-start-up", Api.class, FaultyApi.class))
                .hasMessageContainingAll(
                        "Clashing.b",
                        "rename one with @JsonName",
                        "FaultyApi.holder",
                        "@JsonAt is malformed",
                        "FaultyApi.misplaced");

        assertThat(log.getAll()).contains("APPLICATION FAILED TO START", "set briskjson.prepare to background");
    }

    @Test
    void onDemandJacksonIsAskedOnlyAboutTheDirectionAndTheClassesInUse(CapturedOutput log) throws IOException {
        try (var application = start("on-demand", Api.class, FaultyApi.class, JacksonsWork.class)) {
            JacksonsWork work = application.getBean(JacksonsWork.class);
            awaitPreparation();
            assertThat(work.serializers).noneMatch(Class::isRecord);

            assertThat(get("/order").sendTo(application).body()).contains("\"address\":null", "\"lines\":[]");
            assertThat(work.serializers).contains(Order.class);
            assertThat(work.deserializers).noneMatch(Class::isRecord);

            assertThat(post("/receipts", "{\"text\":\"\"}").sendTo(application).status())
                    .isEqualTo(200);
            assertThat(work.serializers).contains(Receipt.class).doesNotContain(Query.class);
            assertThat(work.deserializers)
                    .filteredOn(Class::isRecord)
                    .containsExactlyInAnyOrderElementsOf(
                            // That preset has to fail where Jackson would, for a class that no value reaches.
                            Twins.AS_STOCK ? List.of(Query.class, Address.class, Line.class) : List.of(Query.class));
        }
        assertThat(log.getAll()).doesNotContain("Clashing");
    }

    @Test
    void closingEndsTheThreadInSilence(CapturedOutput log) throws Exception {
        Thread thread;
        try (var application = start("background", Api.class, Stalling.class)) {
            thread = application.getBean(Stalling.class).stalled.get();
        }

        thread.join();
        assertThat(log.getAll()).doesNotContain("the context is closing");
    }
}
