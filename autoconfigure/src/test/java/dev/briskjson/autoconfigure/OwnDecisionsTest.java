package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.v3.OwnAnnotationsModule;
import dev.briskjson.options.NamingPolicy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** What we decided about a class holds when either Jackson reads or writes it. */
@ParameterizedClass(name = "Jackson {0}")
@ValueSource(ints = {2, 3})
class OwnDecisionsTest {
    enum Plan {
        FREE,
        PAID
    }

    record Account(String name, String hash, String role, String note, Plan plan) {}

    static class Base {
        public String label = "l";
        public String secret = "s";

        @JsonAnyGetter
        public Map<String, String> getRest() {
            return Map.of("more", "m");
        }
    }

    static class Child extends Base {}

    @JsonNaming(NamingPolicy.SNAKE_CASE)
    static class OnlySet {
        private String pinCode = "p";
        public String userName = "u";

        public void setPinCode(String pinCode) {
            this.pinCode = pinCode;
        }
    }

    private static final JsonSerializer JSON = JsonSerializer.builder()
            .contract(Account.class, type -> {
                type.member("name").name("login");
                type.member("hash").ignore();
                type.member("role").ignoreWhenReading();
                type.member("note").writeIf(owner -> ((Account) owner).plan() == Plan.PAID);
            })
            .contract(Plan.class, type -> type.member("PAID").name("paid"))
            .contract(Child.class, type -> {
                type.member("label").name("title");
                type.member("secret").ignore();
            })
            .contract(Base.class, type -> type.member("rest").ignore())
            .build();

    private final ObjectMapper two;
    private final JsonMapper three;
    private final int version;

    OwnDecisionsTest(int version) {
        this.version = version;
        OwnDecisions rules = new OwnDecisions(JSON::view);
        two = new ObjectMapper().registerModule(new dev.briskjson.jackson.internal.v2.OwnAnnotationsModule(rules));
        three = JsonMapper.builder().addModule(new OwnAnnotationsModule(rules)).build();
    }

    @Test
    void aCustomizersNamesAndHiddenMembersHold() throws Exception {
        assertThat(written(new Account("a", "h", "r", "n", Plan.PAID)))
                .isEqualTo(Map.of("login", "a", "role", "r", "note", "n", "plan", "paid"));
        assertThat(written(new Account("a", "h", "r", "n", Plan.FREE)))
                .isEqualTo(Map.of("login", "a", "role", "r", "plan", "FREE"));
        assertThat(read("{\"login\":\"a\",\"hash\":\"h\",\"role\":\"r\",\"plan\":\"paid\"}", Account.class))
                .isEqualTo(new Account("a", null, null, null, Plan.PAID));
    }

    @Test
    void aSubclassDecidesAboutWhatItInherits() throws Exception {
        Child child = read("{\"title\":\"t\",\"secret\":\"x\"}", Child.class);
        assertThat(child.secret).isEqualTo("s");
        assertThat(written(child)).isEqualTo(Map.of("title", "t"));
        assertThat(written(new Base())).isEqualTo(Map.of("label", "l", "secret", "s"));
    }

    @Test
    void aNameDoesNotLetAPrivateFieldOut() throws Exception {
        OnlySet value = read("{\"pin_code\":\"1\"}", OnlySet.class);
        assertThat(value.pinCode).isEqualTo("1");
        assertThat(written(value)).isEqualTo(Map.of("user_name", "u"));
    }

    private Object written(Object value) throws Exception {
        return JSON.deserialize(
                version == 2 ? two.writeValueAsString(value) : three.writeValueAsString(value), Object.class);
    }

    private <T> T read(String json, Class<T> type) throws Exception {
        return version == 2 ? two.readValue(json, type) : three.readValue(json, type);
    }
}
