package dev.briskjson.reactive;

import static dev.briskjson.reactive.Running.JSON;
import static dev.briskjson.reactive.Running.NDJSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.reactive.Api.Parcel;
import dev.briskjson.reactive.Api.State;
import dev.briskjson.reactive.Running.Answer;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.NettyDataBuffer;
import org.springframework.core.io.buffer.NettyDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

@Timeout(120)
class BodiesTest {
    private static final String PARCEL = "{'item_count':2,'state':'in-transit','note':'é]\\'}'}";

    private static Running app;

    @BeforeAll
    static void start() {
        app = new Running(List.of(), Running.OWN_NAMES);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void hasNoServlets() {
        assertThat(ClassUtils.isPresent("jakarta.servlet.Servlet", null)).isFalse();
    }

    @Test
    void everyKindOfBodyHasTheApplicationsFormat() {
        for (String path : List.of("/plain", "/one", "/routes/one")) {
            assertThat(app.post(path, PARCEL.replace("2", "'2'"))).isEqualTo(new Answer(200, JSON, PARCEL));
        }
        String array = "[" + PARCEL + "," + PARCEL + "]";
        for (String path : List.of("/list", "/many", "/routes/many")) {
            assertThat(app.post(path, array).body()).isEqualTo(array);
            assertThat(app.post(path, "[]").body()).isEqualTo("[]");
        }
        String lines = PARCEL + "\n" + PARCEL + "\n";
        assertThat(Running.send(app.port(), "/many", NDJSON, NDJSON, lines)).isEqualTo(new Answer(200, NDJSON, lines));
        assertThat(Running.send(app.port(), "/many", JSON + ";charset=ISO-8859-1", JSON, array)
                        .body())
                .isEqualTo(array);
        assertThat(app.get("/events", "text/event-stream").body())
                .matches("id: ?7\ndata: ?\\{'item_count':1,'state':'in-transit','note':null}\n\n");
        assertThat(app.get("/login", JSON).body()).isEqualTo("{'user_name':'u'}");
        assertThat(app.post("/view", "[" + PARCEL + "]").body()).isEqualTo("[{'item_count':2,'state':'in-transit'}]");
        assertThat(app.get("/generate?count=1&state=in-transit", JSON).body()).contains("in-transit");
        assertThat(app.context
                        .getBean(MeterRegistry.class)
                        .get("briskjson.read")
                        .tag("type", "Parcel")
                        .tag("outcome", "success")
                        .timer()
                        .count())
                .isPositive();
    }

    @Test
    void theInjectedClientReadsWhatTheServerWrites() {
        WebClient client = app.context
                .getBean(WebClient.Builder.class)
                .baseUrl("http://127.0.0.1:" + app.port())
                .build();
        Parcel parcel = new Parcel(1, State.IN_TRANSIT, null);

        assertThat(client.post()
                        .uri("/one")
                        .bodyValue(parcel)
                        .retrieve()
                        .bodyToMono(Parcel.class)
                        .block())
                .isEqualTo(parcel);
        assertThat(client.post()
                        .uri("/many")
                        .contentType(MediaType.APPLICATION_NDJSON)
                        .body(Flux.just(parcel, parcel), Parcel.class)
                        .retrieve()
                        .bodyToFlux(Parcel.class)
                        .collectList()
                        .block())
                .containsExactly(parcel, parcel);
        assertThat(client.get()
                        .uri("/events")
                        .accept(MediaType.TEXT_EVENT_STREAM)
                        .retrieve()
                        .bodyToFlux(Parcel.class)
                        .blockLast())
                .isEqualTo(parcel);
    }

    @Test
    void badInputGetsTheProblem() {
        for (String path : List.of("/plain", "/one", "/routes/one")) {
            Answer answer = app.post(path, "{'item_count':'x','note':[]}");
            assertThat(answer.status()).isEqualTo(400);
            assertThat(answer.contentType()).isEqualTo("application/problem+json");
            assertThat(answer.body())
                    .contains(
                            "'title':'Invalid JSON'",
                            "'instance':'" + path + "'",
                            "'detail':'expected an integer but found a string at $.item_count (line 1, column 15)'",
                            "'path':'$.note'");
        }
        for (String path : List.of("/many", "/routes/many")) {
            assertThat(app.post(path, "[{},\n {'state':[]}]").body())
                    .contains("'status':400", "at $[1].state (line 2, column 11)");
            assertThat(app.post(path, "[{} {}]").body()).contains("'status':400", "(line 1, column 5)");
            assertThat(app.post(path, "[{}").body()).contains("'status':400", "cut off");
        }
        assertThat(app.post("/plain", "").body()).contains("'status':400", "the body is empty");
    }

    @Test
    void springsLimitHoldsForABodyAndForEachElement() {
        String large = "{'note':'" + "n".repeat(300_000) + "'}";
        for (String path : List.of("/one", "/many", "/routes/one", "/routes/many")) {
            assertThat(app.post(path, large).body())
                    .contains("'status':413", "JSON too large", "262144 bytes (spring.http.codecs.max-in-memory-size)");
        }
        assertThat(app.post("/count", "[" + "{},".repeat(200_000) + "{}]").body())
                .isEqualTo("200001");
    }

    @Test
    void failuresOfTheApplicationAreNotTheSendersFault() {
        for (String path : List.of("/broken", "/client")) {
            assertThat(app.get(path, JSON).status()).isEqualTo(500);
            assertThat(app.get(path, JSON).body()).doesNotContain("secret");
        }
    }

    private static Decoder<?> decoder() {
        return ((DecoderHttpMessageReader<?>) app.context.getBean(ServerCodecConfigurer.class).getReaders().stream()
                        .filter(reader ->
                                reader.canRead(ResolvableType.forClass(Parcel.class), MediaType.APPLICATION_JSON))
                        .findFirst()
                        .orElseThrow())
                .getDecoder();
    }

    /** Cuts text into pooled buffers, each made only when it is asked for. */
    private static Flux<DataBuffer> pieces(String text, int size, List<NettyDataBuffer> made) {
        byte[] bytes = text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
        NettyDataBufferFactory factory = new NettyDataBufferFactory(UnpooledByteBufAllocator.DEFAULT);
        return Flux.range(0, (bytes.length + size - 1) / size)
                .map(index -> {
                    NettyDataBuffer buffer = factory.allocateBuffer(size)
                            .write(bytes, index * size, Math.min(size, bytes.length - index * size));
                    made.add(buffer);
                    return (DataBuffer) buffer;
                })
                .hide();
    }

    private static Flux<?> decode(String text, int size, Class<?> type, List<NettyDataBuffer> made) {
        return decoder()
                .decode(pieces(text, size, made), ResolvableType.forClass(type), MediaType.APPLICATION_JSON, Map.of());
    }

    @Test
    void valuesAreSplitAtAnyByteAndNoBufferLeaks() {
        String text = "\ufeff [ " + PARCEL + ",12 ,'a\\\\',null,[[]],true]{}-3";
        List<NettyDataBuffer> made = new ArrayList<>();
        for (int size = 1; size < text.length(); size++) {
            assertThat(decode(text, size, Object.class, made).collectList().block())
                    .hasToString("[{item_count=2, state=in-transit, note=é]\"}}, 12, a\\, [[]], true, {}, -3]");
            assertThat(decode(text, size, Object.class, made).take(1).count().block())
                    .isOne();
            assertThat(decode(text, size, Parcel.class, made)
                            .onErrorComplete()
                            .count()
                            .block())
                    .isOne();
        }
        assertThat(made).noneMatch(NettyDataBuffer::isAllocated);
    }

    @Test
    void aBodyBeyondTheLimitReleasesEachBufferOnlyOnce() {
        List<NettyDataBuffer> made = new ArrayList<>();
        // As the server has them: with a reference of its own, and inside a response that has a hook for discarded
        // buffers.
        Flux<DataBuffer> input =
                pieces("'" + "n".repeat(300_000) + "'", 100_000, made).doOnNext(DataBufferUtils::retain);

        assertThat(decoder()
                        .decodeToMono(
                                input, ResolvableType.forClass(Parcel.class), MediaType.APPLICATION_JSON, Map.of())
                        .doOnDiscard(DataBuffer.class, buffer -> DataBufferUtils.release(buffer))
                        .onErrorComplete()
                        .block())
                .isNull();
        assertThat(made).hasSize(3).allMatch(buffer -> buffer.getNativeBuffer().refCnt() == 1);
    }

    @Test
    void inputIsAskedForOnlyAsValuesAre() {
        List<NettyDataBuffer> made = new ArrayList<>();

        assertThat(decode("{}".repeat(1000), 2, Parcel.class, made)
                        .take(3)
                        .count()
                        .block())
                .isEqualTo(3);
        assertThat(made).hasSizeLessThan(10);
    }
}
