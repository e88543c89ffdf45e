package dev.briskjson.alone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonFormatMapper;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.value.MergePatch;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.orm.jpa.AbstractEntityManagerFactoryBean;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A JPA application as docs/without-jackson.md sets it up. */
class WithoutJacksonTest {
    record Details(String coverColour, List<String> prizes) {}

    @Entity(name = "Book")
    static class Book {
        @Id
        private long id;

        @NotBlank
        private String title;

        @JdbcTypeCode(SqlTypes.JSON)
        private Details details;

        @ManyToOne(fetch = FetchType.LAZY)
        private Book firstPart;

        @JsonIgnore
        private int cost = 7;

        public long getId() {
            return id;
        }

        public String getTitle() {
            return title;
        }

        public Details getDetails() {
            return details;
        }

        public Book getFirstPart() {
            return firstPart;
        }

        public int getCost() {
            return cost;
        }
    }

    interface Books extends JpaRepository<Book, Long> {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Application {
        /** Stands for a HibernatePropertiesCustomizer, which each line of Boot has in another package. */
        @Bean
        static BeanPostProcessor columns(ObjectProvider<JsonPayloads> json) {
            return new BeanPostProcessor() {
                @Override
                public Object postProcessBeforeInitialization(Object bean, String name) {
                    if (bean instanceof AbstractEntityManagerFactoryBean factory) {
                        factory.getJpaPropertyMap()
                                .put("hibernate.type.json_format_mapper", new BriskJsonFormatMapper(json.getObject()));
                    }
                    return bean;
                }
            };
        }
    }

    @RestController
    static class Api {
        private final Books books;

        Api(Books books) {
            this.books = books;
        }

        @PostMapping("/books")
        void add(@Valid @RequestBody Book book) {
            books.save(book);
        }

        @GetMapping("/books")
        Page<Book> list(Pageable page) {
            return books.findAll(page);
        }

        @GetMapping("/books/{id}")
        Book fetch(@PathVariable long id) {
            return books.findById(id).orElseThrow();
        }

        @GetMapping("/partner/details")
        @UseSerializer("partner")
        Details forPartner() {
            return new Details("red", List.of());
        }

        @PatchMapping("/books/{id}")
        @Transactional
        void change(@PathVariable long id, @Valid @RequestBody MergePatch<Book> patch) {
            patch.applyTo(fetch(id));
        }
    }

    static class TwoWays {
        TwoWays(int number) {}

        TwoWays(String text) {}

        public int size;
    }

    record WithThread(Thread worker) {}

    @RestController
    static class Faulty {
        @PostMapping("/faulty")
        WithThread take(@RequestBody TwoWays body) {
            return null;
        }
    }

    private static ConfigurableApplicationContext start(Class<?>... controllers) {
        return new SpringApplicationBuilder(Application.class)
                .sources(controllers)
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "briskjson.prepare=at-start-up",
                        "briskjson.http.validation-problems=true",
                        "briskjson.naming.properties=snake-case",
                        "briskjson.serializers.partner.naming.properties=kebab-case")
                .run();
    }

    private static String send(ApplicationContext application, String method, String path, String body)
            throws Exception {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:"
                                        + application.getEnvironment().getProperty("local.server.port") + path))
                                .header("Content-Type", "application/json")
                                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body().replace('"', '\'');
    }

    @Test
    void thereIsNoJackson() {
        assertThat(List.of(
                        "com.fasterxml.jackson.core.JsonParser",
                        "tools.jackson.core.JsonParser",
                        "com.fasterxml.jackson.annotation.JsonView"))
                .noneMatch(name -> ClassUtils.isPresent(name, null));
    }

    @Test
    void servesEntitiesPagesColumnsPatchesAndErrors() throws Exception {
        try (ConfigurableApplicationContext application = start(Api.class)) {
            assertThat(send(
                            application,
                            "POST",
                            "/books",
                            "{'id':1,'title':'One','details':{'cover_colour':'red','prizes':['a']}}"))
                    .isEqualTo("200 ");
            assertThat(send(application, "POST", "/books", "{'id':2,'title':'Two','first_part':{'id':1}}"))
                    .isEqualTo("200 ");
            assertThat(send(application, "PATCH", "/books/1", "{'details':{'cover_colour':'blue'}}"))
                    .isEqualTo("200 ");

            assertThat(send(application, "GET", "/books/2", ""))
                    .isEqualTo(
                            "200 {'id':2,'title':'Two','details':null,'first_part':{'id':1,'title':'One','details':{'cover_colour':'blue','prizes':['a']},'first_part':null}}");
            assertThat(send(application, "GET", "/books?size=1", ""))
                    .startsWith("200 {'content':[{'id':1,")
                    .contains("'total_elements':2");
            assertThat(send(application, "GET", "/partner/details", "")).contains("cover-colour");
            assertThat(send(application, "PATCH", "/books/1", "{'title':''}"))
                    .startsWith("400")
                    .contains("'path':'$.title'");
            assertThat(send(application, "POST", "/books", "{'id':[]}"))
                    .startsWith("400")
                    .contains("'path':'$.id'");
            assertThat(send(application, "GET", "/nowhere", ""))
                    .startsWith("404 {")
                    .contains("'status':404");
        }
    }

    @Test
    void theStartUpListsEveryClassThatWouldFail() {
        assertThatThrownBy(() -> start(Faulty.class))
                .hasStackTraceContaining("TwoWays cannot be read")
                .hasStackTraceContaining("WithThread.worker");
    }
}
