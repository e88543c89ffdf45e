package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonOnly;
import dev.briskjson.value.Patch;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.ser.std.SimpleFilterProvider;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** We write snake_case here and Jackson camelCase, so each name shows who wrote it. */
class BesideJacksonTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class, Envelopes.class)
            .with("briskjson.naming.properties=snake-case", "briskjson.naming.enums=kebab-case");

    private static final User USER = new User("ada", "secret");

    /** A filter, even one that lets everything through, leaves a class to Jackson. */
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonFilter("all")
    @interface LeftToJackson {}

    @LeftToJackson
    record User(
            String userName,
            @com.fasterxml.jackson.annotation.JsonIgnore String password) {}

    record Translated(
            String userName,
            @com.fasterxml.jackson.annotation.JsonIgnore String password) {}

    record Team(List<User> teamMembers) {}

    @LeftToJackson
    record Counted(@JsonProperty("n") int number) {}

    record Envelope(Object payLoad) {}

    record Mixed(@JsonIgnore String apiKey, Patch<Counted> theCount) {}

    @LeftToJackson
    record Both(
            @JsonProperty("a") String first,
            @JsonName("b") String second,
            @JsonIgnore String hidden,
            @JsonIgnore(when = JsonIgnore.When.WRITING) String pin,
            @JsonIgnore(when = JsonIgnore.When.READING) String role,
            Tone tone) {}

    enum Tone {
        @JsonName("hi")
        HIGH
    }

    enum Colour {
        @JsonProperty("r")
        RED
    }

    record Palette(@JsonName("uses") Map<Colour, Integer> counts) {}

    static class Base {
        public String getInherited() {
            return "secret";
        }
    }

    @LeftToJackson
    static class OnlyMarked extends Base {
        @JsonOnly
        @JsonProperty("kept")
        public String marked = "yes";

        public String unmarked = "secret";
    }

    @LeftToJackson
    static class Disputed {
        @JsonIgnore
        private final String token = "secret";

        @JsonProperty
        public String getToken() {
            return token;
        }
    }

    @JsonIgnoreType
    record Credentials(String key) {}

    record Service(@JsonName("id") String name, Credentials credentials) {}

    record ThirdParty(String userName, String password) {}

    @com.fasterxml.jackson.annotation.JsonIgnoreProperties("password")
    interface ThirdPartyMixin {}

    record CardNumber(String digits) {
        @Override
        public String toString() {
            return "****";
        }
    }

    interface Public {}

    interface Staff {}

    record Article(
            @JsonView(Public.class) String title,
            @JsonView(Staff.class) String cost) {}

    @RestController
    static class Api {
        @Bean
        static JsonMapperBuilderCustomizer filters() {
            return mapper -> mapper.filterProvider(new SimpleFilterProvider().setFailOnUnknownId(false));
        }

        @Bean
        static JacksonModule applicationModule() {
            return new SimpleModule("application")
                    .setMixInAnnotation(ThirdParty.class, ThirdPartyMixin.class)
                    .addSerializer(CardNumber.class, ToStringSerializer.instance);
        }

        @GetMapping("/values/{name}")
        Object value(@PathVariable String name) {
            return switch (name) {
                case "user" -> USER;
                case "translated" -> new Translated("ada", "secret");
                case "team" -> new Team(List.of(USER));
                case "behind-object" -> new Envelope(List.of(USER));
                case "map" -> Map.of("a", USER);
                case "tree" ->
                    new Envelope(JsonNodeFactory.instance.objectNode().put("aB", 1));
                case "mixin" -> new Envelope(new ThirdParty("ada", "secret"));
                case "module" -> new Envelope(new CardNumber("secret"));
                case "only" -> new OnlyMarked();
                case "disputed" -> new Disputed();
                case "ignored-type" -> new Service("mail", new Credentials("secret"));
                case "keys" -> new Palette(Map.of(Colour.RED, 1));
                default -> throw new IllegalArgumentException(name);
            };
        }

        @GetMapping("/counted")
        List<Counted> counted() {
            return List.of(new Counted(1));
        }

        @PostMapping("/mixed")
        Mixed mixed(@RequestBody Mixed mixed) {
            return new Mixed("secret", mixed.theCount());
        }

        @PostMapping("/both")
        List<Object> both(@RequestBody Both both) {
            return List.of(
                    new Both(both.first(), both.second(), "secret", "secret", "user", both.tone()), both.toString());
        }

        @PostMapping("/tree")
        JsonNode tree(@RequestBody JsonNode tree) {
            return tree;
        }

        @JsonView(Public.class)
        @GetMapping({"/view/declared"})
        Article declared() {
            return new Article("a", "secret");
        }

        @JsonView(Public.class)
        @GetMapping({"/view/undeclared", "/enveloped/view"})
        List<?> undeclared() {
            return List.of(declared());
        }

        @PostMapping("/view")
        String readView(@JsonView(Public.class) @RequestBody Draft draft) {
            return draft.toString();
        }

        @GetMapping("/enveloped/users")
        List<?> enveloped() {
            return List.of(USER);
        }
    }

    record Draft(
            @JsonName("t") @JsonView(Public.class) String title,
            @JsonView(Staff.class) String cost) {}

    record Plain(String ownerName) {}

    @ControllerAdvice
    static class Envelopes implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return request.getURI().getPath().startsWith("/enveloped") ? new Envelope(body) : body;
        }

        @RestController
        static class PlainViews {
            @PostMapping("/view/plain")
            String plain(@JsonView(Public.class) @RequestBody Plain plain) {
                return plain.toString();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /values/user          | {"user_name":"ada"}
            /values/translated    | {"user_name":"ada"}
            /values/team          | {"team_members":[{"user_name":"ada"}]}
            /values/behind-object | {"pay_load":[{"user_name":"ada"}]}
            /values/map           | {"a":{"user_name":"ada"}}
            /values/tree          | {"pay_load":{"aB":1}}
            /values/mixin         | {"pay_load":{"user_name":"ada"}}
            /values/module        | {"pay_load":"****"}
            /values/only          | {"kept":"yes"}
            /values/disputed      | {}
            /values/ignored-type  | {"id":"mail"}
            /values/keys          | {"uses":{"r":1}}
            /enveloped/users      | {"pay_load":[{"user_name":"ada"}]}
            /view/declared        | {"title":"a"}
            /view/undeclared      | [{"title":"a"}]
            """)
    void whatIsHiddenStaysHidden(String path, String expected) throws Exception {
        assertThat(APP.get(path).body()).isEqualTo(expected);
    }

    @Test
    void aViewCoversTheEnvelopeAsItDoesWithJacksonAlone() throws Exception {
        // The envelope's own member is in no view.
        assertThat(APP.get("/enveloped/view").body()).isEqualTo("{}");
    }

    @Test
    void aViewLimitsWhatIsRead() throws Exception {
        assertThat(APP.post("/view", "{\"t\":\"a\",\"cost\":\"0\"}").body()).isEqualTo("Draft[title=a, cost=null]");
        assertThat(APP.post("/view/plain", "{\"ownerName\":\"a\",\"owner_name\":\"a\"}")
                        .body())
                .isEqualTo("Plain[ownerName=null]");
    }

    @Test
    void aClassWithOurAnnotationsStaysOursAroundJacksonsMembers() throws Exception {
        HttpResponse<String> refused = APP.post("/mixed", "{\"the_count\": {\"n\":\"secret\"}}");

        assertThat(APP.post("/mixed", "{\"the_count\":{\"n\":3}}").body()).isEqualTo("{\"the_count\":{\"n\":3}}");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body())
                .contains("\"path\":\"$.the_count.n\",\"line\":1,\"column\":15")
                .doesNotContain("secret");
    }

    @Test
    void jacksonKeepsOurNamesAndHiddenMembers() throws Exception {
        assertThat(APP.post("/both", """
                {"a":"1","b":"2","hidden":"3","pin":"4","role":"admin","tone":"hi"}""").body()).isEqualTo("""
                [{"a":"1","b":"2","role":"user","tone":"hi"},"Both[first=1, second=2, hidden=null, pin=4, role=null, tone=HIGH]"]""");
    }

    @Test
    void whatJacksonWroteIsReadUnderOurNaming() {
        JsonSerializer json = APP.bean(JsonSerializer.class);
        Stored stored = new Stored("ada", Stage.IN_TRANSIT);

        assertThat(json.serialize(stored)).isEqualTo("{\"owner_name\":\"ada\",\"last_stage\":\"in-transit\"}");
        assertThat(json.deserialize(new JsonMapper().writeValueAsString(stored), Stored.class))
                .isEqualTo(stored);
    }

    enum Stage {
        IN_TRANSIT
    }

    record Stored(String ownerName, Stage lastStage) {}

    @Test
    void jacksonsTreeIsABody() throws Exception {
        assertThat(APP.post("/tree", "{\"aB\":[1]}").body()).isEqualTo("{\"aB\":[1]}");
    }

    @Test
    void actuatorKeepsItsOwnNames() throws Exception {
        APP.get("/values/map");

        assertThat(APP.get("/actuator").body()).startsWith("{\"_links\":{\"self\":{\"href\":");
        assertThat(APP.send(APP.request("/actuator/health").header("Accept", "application/json"))
                        .body())
                .contains("\"status\":\"UP\"");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aTypeIsLoggedOnceAndCountedEachTime(CapturedOutput log) throws Exception {
        APP.get("/counted");
        APP.get("/counted");

        assertThat(log.getAll())
                .containsOnlyOnce(
                        "$Counted> is left to Jackson, because " + Counted.class.getName() + ": it has @JsonFilter");
        assertThat(APP.meters()
                        .get("briskjson.fallback")
                        .tags("type", "List<Counted>", "reason", "jackson-annotation")
                        .counter()
                        .count())
                .isEqualTo(2);
    }
}
