package dev.briskjson.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.autoconfigure.adapters.BriskJsonRedisSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;
import org.hibernate.type.descriptor.java.spi.UnknownBasicJavaType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.data.redis.serializer.SerializationException;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.kafka.support.serializer.SerializationUtils;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;
import org.springframework.kafka.test.utils.KafkaTestUtils;
import org.springframework.messaging.converter.SimpleMessageConverter;
import org.springframework.messaging.simp.stomp.StompFrameHandler;
import org.springframework.messaging.simp.stomp.StompHeaders;
import org.springframework.messaging.simp.stomp.StompSession;
import org.springframework.messaging.simp.stomp.StompSessionHandlerAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.socket.client.standard.StandardWebSocketClient;
import org.springframework.web.socket.messaging.WebSocketStompClient;

@ExtendWith(OutputCaptureExtension.class)
@Timeout(120)
class AdaptersTest {
    private static final EmbeddedKafkaKraftBroker KAFKA = new EmbeddedKafkaKraftBroker(1, 1, "parcels");

    private static ConfigurableApplicationContext context;
    private static String address;

    @BeforeAll
    static void start() {
        assertThat(System.getProperty("redis.port"))
                .as("-Dredis.port, of a Redis server on loopback")
                .isNotNull();
        KAFKA.afterPropertiesSet();
        context = new SpringApplicationBuilder(Application.class)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "briskjson.naming.properties=snake-case",
                        "briskjson.naming.enums=kebab-case",
                        "spring.data.redis.host=127.0.0.1",
                        "spring.data.redis.port=${redis.port}",
                        "spring.kafka.bootstrap-servers=" + KAFKA.getBrokersAsString(),
                        "spring.kafka.consumer.auto-offset-reset=earliest")
                .run();
        address = "127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    @AfterAll
    static void stop() {
        if (context != null) {
            context.close();
        }
        KAFKA.destroy();
    }

    @Test
    void aCacheHoldsTheApplicationsFormatAndReadsJacksons() {
        Application.Archive archive = context.getBean(Application.Archive.class);
        StringRedisTemplate redis = context.getBean(StringRedisTemplate.class);
        String id = UUID.randomUUID().toString();
        redis.opsForValue()
                .set("parcels::old" + id, new String(Stock.redis().serialize(Parcel.READ), StandardCharsets.UTF_8));
        redis.opsForValue().set("parcels::bad" + id, "{\"item_count\":[]}");

        assertThat(archive.find(id)).isEqualTo(Parcel.SENT);
        Awaitility.await()
                .untilAsserted(() ->
                        assertThat(redis.opsForValue().get("parcels::" + id)).isEqualTo(Parcel.JSON));
        assertThat(archive.find(id)).isEqualTo(Parcel.READ);
        assertThat(archive.find("old" + id)).isEqualTo(Parcel.READ);
        assertThat(archive.lookUps()).isOne();
        assertThatThrownBy(() -> archive.find("bad" + id))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining("$.item_count");
        assertThat(context.getBean(MeterRegistry.class)
                        .get("briskjson.read")
                        .tags("type", "Parcel", "outcome", "error")
                        .timer()
                        .count())
                .isOne();
    }

    @Test
    void aRedisValueMayBeGenericAndNeverNamesItsClass() {
        RedisSerializer<List<Parcel>> lists =
                new BriskJsonRedisSerializer<>(context.getBean(JsonPayloads.class), new TypeRef<List<Parcel>>() {});

        assertThat(lists.deserialize(("[" + Parcel.JSON.replace("{", "{\"@class\":\"java.util.HashMap\",") + "]")
                        .getBytes(StandardCharsets.UTF_8)))
                .containsExactly(Parcel.READ);
        assertThat(lists.deserialize(lists.serialize(null))).isNull();
    }

    @Test
    @SuppressWarnings("unchecked")
    void kafkaCarriesOursAndJacksonsAndTombstones() throws Exception {
        KafkaTemplate<String, Parcel> template = context.getBean(KafkaTemplate.class);
        template.send("parcels", "ours", Parcel.SENT).get();
        try (KafkaProducer<String, Parcel> stock = new KafkaProducer<>(
                Map.of("bootstrap.servers", KAFKA.getBrokersAsString()), new StringSerializer(), Stock.kafka())) {
            stock.send(new ProducerRecord<>("parcels", "theirs", Parcel.READ)).get();
        }
        template.send("parcels", "gone", null).get();
        try (KafkaProducer<String, String> broken = new KafkaProducer<>(
                Map.of("bootstrap.servers", KAFKA.getBrokersAsString()),
                new StringSerializer(),
                new StringSerializer())) {
            broken.send(new ProducerRecord<>("parcels", "broken", "{")).get();
        }

        List<ConsumerRecord<String, Parcel>> records = new ArrayList<>();
        try (Consumer<String, Parcel> consumer =
                context.getBean(ConsumerFactory.class).createConsumer("test", "")) {
            KAFKA.consumeFromAnEmbeddedTopic(consumer, "parcels");
            KafkaTestUtils.getRecords(consumer, Duration.ofSeconds(60), 4).forEach(records::add);
        }

        assertThat(records).extracting(ConsumerRecord::value).containsExactly(Parcel.READ, Parcel.READ, null, null);
        assertThat(records.get(3).headers().lastHeader(SerializationUtils.VALUE_DESERIALIZER_EXCEPTION_HEADER))
                .isNotNull();
        assertThat(records.get(0).serializedValueSize()).isEqualTo(Parcel.JSON.length());
        assertThat(records.get(0).headers()).isEmpty();
    }

    @Test
    void stompCarriesOursAndReadsJacksons() throws Exception {
        WebSocketStompClient client = new WebSocketStompClient(new StandardWebSocketClient());
        client.setMessageConverter(new SimpleMessageConverter());
        StompSession session = client.connectAsync("ws://" + address + "/stomp", new StompSessionHandlerAdapter() {})
                .get(30, TimeUnit.SECONDS);
        BlockingQueue<String> answers = new LinkedBlockingQueue<>();
        session.subscribe("/topic/answers", new StompFrameHandler() {
            @Override
            public Type getPayloadType(StompHeaders headers) {
                return byte[].class;
            }

            @Override
            public void handleFrame(StompHeaders headers, Object payload) {
                answers.add(new String((byte[]) payload, StandardCharsets.UTF_8));
            }
        });

        session.send(
                "/first",
                Stock.messaging().toMessage(List.of(Parcel.READ), null).getPayload());
        assertThat(answers.poll(30, TimeUnit.SECONDS)).isEqualTo(Parcel.JSON);
        session.send("/view", Parcel.JSON.getBytes(StandardCharsets.UTF_8));
        assertThat(answers.poll(30, TimeUnit.SECONDS)).isEqualTo("{\"item_count\":2}");
        session.send("/text", "plain".getBytes(StandardCharsets.UTF_8));
        assertThat(answers.poll(30, TimeUnit.SECONDS)).isEqualTo("plain");
        session.disconnect();
    }

    @Test
    void aColumnHoldsTheApplicationsFormatAndReadsJacksons() {
        JdbcTemplate sql = context.getBean(JdbcTemplate.class);
        sql.update(
                "insert into shipment (id, parcels) values (2, ? format json)",
                "[" + Stock.columns().toString(Parcel.READ, new UnknownBasicJavaType<>(Parcel.class), null) + "]");
        try (EntityManager entities =
                context.getBean(EntityManagerFactory.class).createEntityManager()) {
            entities.getTransaction().begin();
            entities.persist(new Shipment(1, List.of(Parcel.SENT)));
            entities.getTransaction().commit();
            entities.clear();

            assertThat(sql.queryForObject("select parcels from shipment where id = 1", String.class))
                    .isEqualTo("[" + Parcel.JSON + "]");
            assertThat(entities.find(Shipment.class, 1L).parcels).containsExactly(Parcel.READ);
            assertThat(entities.find(Shipment.class, 2L).parcels).containsExactly(Parcel.READ);
        }
    }

    @Test
    void aFluxFromAServletAndTheWebClientHaveTheFormatToo() {
        WebClient client = context.getBean(WebClient.Builder.class)
                .baseUrl("http://" + address + "/parcels")
                .build();

        assertThat(client.get()
                        .accept(MediaType.APPLICATION_JSON)
                        .retrieve()
                        .bodyToMono(String.class)
                        .block())
                .isEqualTo("[" + Parcel.JSON + "]");
        for (MediaType type :
                List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_NDJSON, MediaType.TEXT_EVENT_STREAM)) {
            assertThat(client.get()
                            .accept(type)
                            .retrieve()
                            .bodyToMono(String.class)
                            .block())
                    .contains(Parcel.JSON);
            assertThat(client.get()
                            .accept(type)
                            .retrieve()
                            .bodyToFlux(Parcel.class)
                            .collectList()
                            .block())
                    .containsExactly(Parcel.READ);
        }
    }

    @Test
    void startUpNamesWhatTheServletsHaveDisplaced(CapturedOutput log) {
        assertThat(log.getAll())
                .contains(
                        "These reactive beans are NOT running: [idleFilter]", "briskjson-spring-boot-starter-webflux");
    }

    record Login(@JsonName("user") String name, @JsonIgnore String password) {}

    @Test
    void aMapperThatDiscoversModulesLearnsOurAnnotations() throws Exception {
        assertThat(Stock.writtenByADiscoveringMapper(new Login("u", "secret"))).isEqualTo("{\"user\":\"u\"}");
    }
}
