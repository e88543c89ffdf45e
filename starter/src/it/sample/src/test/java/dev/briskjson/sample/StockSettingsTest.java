package dev.briskjson.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringBootVersion;

/** The same requests with the starter on and off, under Boot's defaults. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StockSettingsTest {

    private static final boolean BOOT_3 = SpringBootVersion.getVersion().startsWith("3.");

    @RegisterExtension
    static final Twins APPS = new Twins("briskjson.limits.max-document-size=10KB");

    @Order(1)
    @ParameterizedTest(name = "{1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            200 | /loans           | {"bookTitle":"Moor","dayCount":"3","cover":1,"lateFee":1.10,"notes":["a",null],"unknown":1}
            400 | /loans           | {"dayCount":"soon"}
            400 | /loans           | {"dayCount":1,"cover":"leather"}
            400 | /loans           | {"dayCount":1
            200 | /enveloped/loans | {"dayCount":1}
            200 | /readers         | {"id":1,"name":"Ada","password":"secret","born":"05/03/1990","home_city":"York","active":true,"favourite":"1-2"}
            200 | /readers         | {"full_name":"Ada","legacy":"x","salt":"y"}
            201 | /fines           | {"reason":"late","cents":250}
            400 | /fines           | {"cents":250}
            200 | /tags            | {"b":[1,2.5],"a":{"c":null}}
            200 | /baskets         | {"titles":["Moor"]}
            200 | /media           | [{"minutes":70,"kind":"disc"},{"kind":"atlas","maps":9}]
            400 | /media           | [{"kind":"scroll"}]
            200 | /times           |
            200 | /times           | {"year":2024,"month":3,"date":1709633730120,"locale":"en_US","day":[2024,3,5],"byLocale":{"de":"2024-03-05"}}
            200 | /others          |
            200 | /suppliers       | {"companyName":"Ink","password":"secret"}
            400 | /suppliers       | {"companyName":[]}
            200 | /reviews         | {"text":"good","reviewer":"secret"}
            200 | /tree            | {"aB":[1,"x",null]}
            200 | /shelves         | [{"shelfNumber":"4"}]
            200 | /notices         |
            200 | /clients         |
            409 | /problem         |
            500 | /failure         |
            404 | /nowhere         |
            200 | /actuator        |
            200 | /actuator/health |
            200 | /books?size=2&sort=bookTitle |
            200 | /books?page=9    |
            200 | /books/slice?size=2 |
            200 | /books/model?size=2 |
            200 | /books/sort?sort=id |
            200 | /books/titles?size=2 |
            200 | /books/title     |
            200 | /books/linked    |
            200 | /books/unpaged   |
            200 | /author          |
            """)
    void answersAsBefore(int status, String path, String body) throws Exception {
        APPS.assertSame(status, path, body);
    }

    @Test
    @Order(2)
    void ordinaryBodiesWereOurs() {
        APPS.assertOurs(
                "Loan",
                "Reader",
                "Fine",
                "Tags",
                "List<Medium>",
                "Times",
                "List<Shelf>",
                "Notice",
                "Query",
                "Renewal",
                "Hold",
                "Scan",
                "Page<Book>",
                "Slice<Book>",
                "PagedModel<Book>",
                "Page<Title>",
                "Supplier",
                "Author");
        if (!Twins.EXACT) {
            APPS.assertOurs("ProblemDetail");
        }
        for (String type : List.of("Loan", "Reader", "List<Shelf>", "Query", "Renewal", "Hold", "Scan")) {
            assertThat(APPS.bodies("briskjson.read", type)).as(type).isPositive();
        }
        APPS.assertLeftToJackson("String", "jackson-annotation");
        APPS.assertLeftToJackson("CardNumber", "custom-serializer");

        APPS.assertLeftToJackson("JsonNode", "framework-type");
    }

    @ParameterizedTest
    @EnabledIfSystemProperty(named = "preset", matches = "jackson")
    @CsvSource(delimiter = '|', textBlock = """
            200 | /loans | {"dayCount":1.9,"bookTitle":"😀"}
            200 | /loans | {"dayCount":" 2","BOOKTITLE":"Moor"}
            400 | /loans | {"dayCount":1,"cover":"Hard"}
            400 | /loans | ''
            """)
    void isAsLenientAndAsStrictAsBefore(int status, String path, String body) throws Exception {
        APPS.assertSame(status, path, body);
    }

    @Test
    void followsTheJacksonOfItsLine() throws Exception {
        APPS.assertSame(BOOT_3 ? 200 : 400, "/loans", "{\"dayCount\":null}");
        APPS.assertSame(200, "/loans", "{\"dayCount\":1,\"cover\":\"" + (BOOT_3 ? "SOFT" : "soft") + "\"}");
    }

    @Test
    void readsADeclaredCharset() throws Exception {
        APPS.assertSame(200, "/loans", "{\"bookTitle\":\"Brontë\",\"dayCount\":1}", StandardCharsets.ISO_8859_1);
    }

    /** Stock Boot either fails here or shows Hibernate's own members. */
    @Test
    @DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Stock Boot does otherwise")
    void aLazyEntityIsWrittenAsTheEntity() throws Exception {
        assertThat(APPS.withStarter("/author/lazy", null).body())
                .isEqualTo("{\"id\":1,\"penName\":\"Bell\",\"prizes\":[\"Quill\"]}");
    }

    @Test
    @DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Stock Boot does otherwise")
    void aLazyEntityShowsNoMembersOfItsSubclass() throws Exception {
        assertThat(APPS.withStarter("/author/lazy/staff", null).body())
                .contains("\"penName\":\"Acton\"")
                .doesNotContain("salary", "hibernate");
    }

    @Test
    void aBodyLeftToJacksonHasOurLimit() throws Exception {
        assertThat(APPS.withStarter("/tree", "{\"companyName\":\"" + "x".repeat(11_000) + "\"}")
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    @DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Stock Boot does otherwise")
    void aBodyLeftToJacksonHasItsLength() throws Exception {
        assertThat(APPS.withStarter("/tree", "{}").headers().firstValue("Content-Length"))
                .isPresent();
    }

    @Test
    @DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Stock Boot does otherwise")
    void aRefusalIsAProblem() throws Exception {
        assertThat(APPS.withStarter("/loans", "{\"dayCount\":[]}").body()).contains("\"path\":\"$.dayCount\"");
        assertThat(APPS.withStarter("/suppliers", "{\"companyName\":[]}").body())
                .contains("\"path\":\"$.companyName\"");
    }

    @Test
    void theOpenApiDocumentIsServed() throws Exception {
        assertThat(APPS.withStarter("/v3/api-docs", null).body())
                .contains("\"full_name\"", "\"bookTitle\"")
                .doesNotContain("\"salt\"");
    }
}
