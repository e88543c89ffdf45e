package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.data.web.config.EnableSpringDataWebSupport;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

/** An application with rules for a {@link Card}, whose routes write and read whatever a test has put on their desk. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Application.Desk.class, Application.Pans.class, Site.Routes.class, Line.Modules.class})
@EnableSpringDataWebSupport(pageSerializationMode = EnableSpringDataWebSupport.PageSerializationMode.VIA_DTO)
class Application {
    static final int SIZE_LIMIT = 200_000;

    static ConfigurableApplicationContext start(List<String> properties, Class<?>... beans) {
        return new SpringApplicationBuilder(Application.class)
                .sources(beans)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "logging.level.dev.briskjson.autoconfigure.internal.http.ServerSide=off",
                        "spring.jpa.open-in-view=false",
                        "spring.data.redis.repositories.enabled=false")
                .properties(
                        "spring.jackson.find-and-add-modules=false",
                        "spring.jackson.mapper.default-view-inclusion=true",
                        "briskjson.limits.max-document-size=" + SIZE_LIMIT + "B")
                .properties(properties.toArray(String[]::new))
                .run();
    }

    static String url(ApplicationContext application) {
        return "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port");
    }

    /** Stores an entity, and returns a proxy for it that has been loaded. */
    static <T> T proxy(ApplicationContext application, Class<T> declared, Object entity, Object id) {
        try (EntityManager entities =
                application.getBean(EntityManagerFactory.class).createEntityManager()) {
            entities.getTransaction().begin();
            entities.merge(entity);
            entities.getTransaction().commit();
            entities.clear();
            T proxy = entities.getReference(declared, id);
            assertThat(proxy).isInstanceOf(HibernateProxy.class);
            Hibernate.initialize(proxy);
            return proxy;
        }
    }

    @Bean
    ContractCustomizer cards() {
        return type -> {
            if (Card.class.isAssignableFrom(type.type())) {
                type.member("byCustomizer").ignore();
                type.member("byCondition").writeIf(card -> false);
            }
        };
    }

    static final class Pans implements JsonKeyConverter<Card.Pan> {
        @Override
        public Card.Pan read(JsonReader reader) {
            reader.skipValue();
            return new Card.Pan("converted");
        }

        @Override
        public void write(JsonWriter writer, Card.Pan pan) {
            writer.value("****");
        }

        @Override
        public Card.Pan readKey(JsonReader reader) {
            return new Card.Pan("key " + reader.nextName());
        }

        @Override
        public void writeKey(JsonWriter writer, Card.Pan pan) {
            writer.name("****");
        }
    }

    @RestController
    static class Desk {
        volatile Object value;
        volatile Type type;
        volatile RuntimeException failure;

        @GetMapping(path = "/value", produces = MediaType.APPLICATION_JSON_VALUE)
        Object value() {
            return value;
        }

        @GetMapping(path = "/public", produces = MediaType.APPLICATION_JSON_VALUE)
        @JsonView(Card.Public.class)
        Object inView() {
            return value;
        }

        @GetMapping(path = "/events", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
        Flux<Object> events() {
            return Flux.just(value);
        }

        @PostMapping(path = "/echo", produces = MediaType.APPLICATION_JSON_VALUE)
        byte[] echo(HttpServletRequest request) throws IOException {
            return request.getInputStream().readAllBytes();
        }
    }
}
