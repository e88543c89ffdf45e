package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.models.generator.Member;
import dev.briskjson.models.generator.MemberType;
import dev.briskjson.models.generator.Specimen;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the excuses for generated classes cover no leak. */
@DisabledIfSystemProperty(named = "preset", matches = "jackson", disabledReason = "Nothing is excused there")
class ReadingExcusesTest {
    private static final ObjectMapper STRICT = new ObjectMapper();

    static class Link {
        public String name;
        public String url;
        public String URL;

        @JsonIgnore
        public String secret;
    }

    @ParameterizedTest
    @CsvSource({
        "Name, name, true",
        "Name, url, false",
        "url, URL, false",
        "Url, URL, true",
        "Url, url, true",
        "Secret, secret, false",
        "secret, secret, false",
        "stranger, name, false"
    })
    void anotherCaseMaySetOnlyWhatJacksonWouldSet(String offered, String field, boolean excused)
            throws ReflectiveOperationException {
        String json = "{\"" + offered + "\":\"v\"}";
        Link link = new Link();
        Link.class.getField(field).set(link, "v");
        Reading ours = new Reading(link, null);
        Respelling respelling =
                new Respelling(ReadingExcusesTest::read, List.of("name", "url", "URL", "secret"), each -> each);

        assertThat(respelling.excuse(read(json).differencesOf(ours), json, ours))
                .isNotEmpty()
                .allMatch(each -> each.excused() == excused);
    }

    @ParameterizedTest
    @CsvSource({"$.secret, v, , true", "$.secret, , v, false", "$.name, v, , false"})
    void anIgnoredFieldMayOnlyStayBlank(String path, String stock, String ours, boolean excused) {
        MemberType type = new MemberType("String", null, "null", n -> "null", List.of(), null);
        Member secret = new Member("secret", type, List.of("secret"), List.of(), true, true, Set.of());
        HiddenMembers hidden = new HiddenMembers(new Specimen("G", "", List.of(secret), Set.of(), n -> "{}", ""));

        assertThat(hidden.excuseRead(Difference.of("any", path, stock, ours)).excused())
                .isEqualTo(excused);
    }

    private static Reading read(String json) {
        try {
            return new Reading(STRICT.readValue(json, Link.class), null);
        } catch (JsonProcessingException e) {
            return new Reading(null, Messages.describe(e));
        }
    }
}
