package dev.briskjson.seams;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.JsonSerializers;
import dev.briskjson.autoconfigure.adapters.BriskJsonFormatMapper;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaDeserializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaSerializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonMessageConverter;
import dev.briskjson.autoconfigure.adapters.BriskJsonRedisSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.value.MergePatch;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.messaging.support.MessageBuilder;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

/** One way for JSON to leave or enter an application. {@code reading} is null if it only writes. */
record Transport(String name, boolean hasViews, Writing writing, Reading reading) {
    static final String DERIVED = "a derived serializer";

    static final String MERGE_PATCH = "a merge patch";

    interface Writing {
        String write(Object value, Type type, Class<?> view);
    }

    interface Reading {
        Object read(String json, Type type);
    }

    /** Those that every seam is tried on. */
    static List<Transport> main(ApplicationContext application) {
        JsonSerializer json = application.getBean(JsonSerializer.class);
        JsonSerializer derived = json.toBuilder()
                .contract(Card.class, type -> type.member("byDerived").ignore())
                .build();
        Application.Desk desk = application.getBean(Application.Desk.class);
        RestClient plain = RestClient.create(Application.url(application));
        return List.of(
                new Transport(
                        DERIVED, false, (value, type, view) -> derived.serialize(value, type), derived::deserialize),
                new Transport(
                        "Spring MVC",
                        true,
                        (value, type, view) -> {
                            desk.value = value;
                            return plain.get()
                                    .uri(view == null ? "/value" : "/public")
                                    .retrieve()
                                    .body(String.class);
                        },
                        (text, type) -> {
                            desk.type = type;
                            desk.failure = null;
                            plain.post()
                                    .uri("/read")
                                    .contentType(MediaType.APPLICATION_JSON)
                                    .body(text.getBytes(StandardCharsets.UTF_8))
                                    .retrieve()
                                    .toBodilessEntity();
                            if (desk.failure != null) {
                                throw desk.failure;
                            }
                            return desk.value;
                        }));
    }

    static List<Transport> others(ApplicationContext application) {
        JsonPayloads payloads = application.getBean(JsonPayloads.class);
        Application.Desk desk = application.getBean(Application.Desk.class);
        String url = Application.url(application);
        RestClient rest =
                application.getBean(RestClient.Builder.class).baseUrl(url).build();
        WebClient web =
                application.getBean(WebClient.Builder.class).baseUrl(url).build();
        BriskJsonMessageConverter messages = new BriskJsonMessageConverter(payloads);
        BriskJsonFormatMapper columns = new BriskJsonFormatMapper(payloads);
        JsonSerializer named = application.getBean(JsonSerializers.class).get("other");
        JsonSerializer json = application.getBean(JsonSerializer.class);
        return List.of(
                new Transport(
                        "a named serializer",
                        false,
                        (value, type, view) -> named.serialize(value, type),
                        named::deserialize),
                new Transport(
                        MERGE_PATCH,
                        false,
                        (value, type, view) -> json.serialize(value, type),
                        (text, type) -> json.<MergePatch<Seam.Box<Object>>>deserialize(
                                        "{\"content\":" + text + "}",
                                        ResolvableType.forClassWithGenerics(
                                                        MergePatch.class,
                                                        ResolvableType.forClassWithGenerics(
                                                                Seam.Box.class, ResolvableType.forType(type)))
                                                .getType())
                                .applyTo(new Seam.Box<>(null))
                                .content()),
                new Transport(
                        "server-sent events",
                        false,
                        (value, type, view) -> {
                            desk.value = value;
                            String events = RestClient.create(url)
                                    .get()
                                    .uri("/events")
                                    .retrieve()
                                    .body(String.class);
                            return Optional.ofNullable(events)
                                    .filter(text -> text.matches("(?s).*data: ?\\{.*"))
                                    .orElseThrow(() -> new IllegalStateException("no event in " + events));
                        },
                        null),
                new Transport(
                        "RestClient",
                        false,
                        (value, type, view) -> rest.post()
                                .uri("/echo")
                                .contentType(MediaType.APPLICATION_JSON)
                                .body(value, ParameterizedTypeReference.forType(type))
                                .retrieve()
                                .body(String.class),
                        (text, type) -> rest.post()
                                .uri("/echo")
                                .body(bytes(text))
                                .retrieve()
                                .body(ParameterizedTypeReference.forType(type))),
                new Transport(
                        "WebClient",
                        false,
                        (value, type, view) -> web.post()
                                .uri("/echo")
                                .contentType(MediaType.APPLICATION_JSON)
                                .bodyValue(value)
                                .retrieve()
                                .bodyToMono(String.class)
                                .block(),
                        (text, type) -> web.post()
                                .uri("/echo")
                                .bodyValue(bytes(text))
                                .retrieve()
                                .bodyToMono(ParameterizedTypeReference.forType(type))
                                .block()),
                new Transport(
                        "a Flux",
                        false,
                        (value, type, view) -> unbracketed(web.post()
                                .uri("/echo")
                                .contentType(MediaType.APPLICATION_JSON)
                                .body(Flux.just(value), ParameterizedTypeReference.forType(type))
                                .retrieve()
                                .bodyToMono(String.class)
                                .block()),
                        (text, type) -> web.post()
                                .uri("/echo")
                                .bodyValue(bytes("[" + text + "]"))
                                .retrieve()
                                .bodyToFlux(ParameterizedTypeReference.forType(type))
                                .blockFirst()),
                new Transport(
                        "STOMP",
                        true,
                        (value, type, view) -> text(
                                (byte[]) messages.toMessage(value, null, view).getPayload()),
                        (text, type) -> messages.fromMessage(
                                MessageBuilder.withPayload(bytes(text)).build(),
                                ResolvableType.forType(type).toClass(),
                                parameterOf(type))),
                new Transport(
                        "Redis",
                        true,
                        (value, type, view) -> text(new BriskJsonRedisSerializer<>(
                                        view == null ? payloads : payloads.inView(view), Object.class)
                                .serialize(value)),
                        (text, type) -> payloads.read(bytes(text), type)),
                new Transport(
                        "Kafka",
                        false,
                        (value, type, view) -> text(new BriskJsonKafkaSerializer<>(payloads).serialize("cards", value)),
                        (text, type) ->
                                new BriskJsonKafkaDeserializer<>(payloads, type).deserialize("cards", bytes(text))),
                new Transport(
                        "a JSON column",
                        false,
                        (value, type, view) -> columns.toString(value, Columns.of(type), null),
                        (text, type) -> columns.fromString(text, Columns.of(type), null)));
    }

    /** Returns the parameter of a handler that takes a type. */
    private static MethodParameter parameterOf(Type type) {
        return Stream.of(Handlers.class.getDeclaredMethods())
                .map(method -> new MethodParameter(method, 0))
                .filter(parameter -> parameter.getGenericParameterType().equals(type))
                .findFirst()
                .orElseThrow();
    }

    interface Handlers {
        void plain(Card card);

        void identified(Seam.Identified<Card> card);

        void custom(Seam.Box<Line.ByHand> card);
    }

    private static String unbracketed(String array) {
        return array.substring(1, array.length() - 1);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
