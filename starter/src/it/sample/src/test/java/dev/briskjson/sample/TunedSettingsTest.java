package dev.briskjson.sample;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.SpringBootVersion;

/** The same requests with the starter on and off, under {@code spring.jackson.*} and serializers for JDK types. */
class TunedSettingsTest {

    @RegisterExtension
    static final Twins APPS = new Twins(
            "spring.profiles.active=tuned",
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "spring.jackson.default-property-inclusion=non_null",
            "spring.jackson.deserialization.fail-on-unknown-properties=true",
            "spring.jackson.date-format=yyyy-MM-dd HH:mm",
            "spring.jackson.time-zone=Asia/Tokyo",
            SpringBootVersion.getVersion().startsWith("3.")
                    ? "spring.jackson.parser.allow-single-quotes=true"
                    : "spring.jackson.json.read.allow-single-quotes=true",
            "spring.data.web.pageable.serialization-mode=via-dto");

    @Test
    void settingsCarryOver() throws Exception {
        APPS.assertSame(200, "/loans", "{\"book_title\":\"Moor\",\"day_count\":3}");
        APPS.assertSame(400, "/loans", "{\"day_count\":3,\"bookTitle\":\"Moor\"}");
        APPS.assertSame(200, "/loans", "{'book_title':'Moor','day_count':3}");
        APPS.assertSame(400, "/loans", "{day_count:3}");
        APPS.assertSame(200, "/books?size=2", null);
        APPS.assertSame(200, "/books/unpaged", null);
        APPS.assertSame(200, "/books/slice?size=2", null);
        APPS.assertSame(200, "/clients", null);
        APPS.assertSame(409, "/problem", null);
        APPS.assertOurs("Loan", "Page<Book>", "Query");
    }

    @Test
    void whatHasNoEquivalentIsLeftToJackson() throws Exception {
        APPS.assertSame(200, "/times", null);
        APPS.assertSame(200, "/counted", "{\"big_number\":9007199254740993}");
        APPS.assertSame(404, "/nowhere", null);
        APPS.assertLeftToJackson("Long", "custom-serializer");
        APPS.assertLeftToJackson("Date", "mapper-setting");
    }
}
