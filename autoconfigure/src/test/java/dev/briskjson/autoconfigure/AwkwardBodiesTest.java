package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonPolymorphic;
import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Nested members, coercions, fallbacks and the list of mistakes, where Jackson has resolved the classes. */
class AwkwardBodiesTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class)
            .with(
                    "briskjson.coerce.single-value-as-list=true",
                    "briskjson.coerce.empty-array-as-object=true",
                    "briskjson.coerce.null-as-absent=true",
                    "briskjson.numbers.plain-decimals=true");

    static class Settings {
        public int size = 20;
        public List<String> tags;
        public List<File> files;
        public Map<String, BigDecimal> rates;
        public File home;
        public Settings next;
    }

    static class Article {
        @JsonAt("/data/id")
        public long id;

        @JsonAt("/meta/id")
        @JsonProperty("theirs")
        public String requestId;

        @JsonAt("/data/raw")
        public JsonNode raw;

        @JsonAt("/data/title")
        private String title;

        public List<Event> events;
    }

    @JsonPolymorphic(property = "type", fallback = Unknown.class)
    sealed interface Event {}

    record Paid(int amount) implements Event {}

    record Unknown(String type, @JsonExtensionData Map<String, Object> rest) implements Event {}

    @RestController
    static class Api {
        @PostMapping("/settings")
        Settings echo(@RequestBody Settings settings) {
            return settings;
        }

        @PostMapping("/articles")
        Article echo(@RequestBody Article article) {
            return article;
        }

        @PostMapping("/titles")
        String title(@RequestBody Article article) {
            return article.title;
        }
    }

    private static String post(String path, String singleQuoted) throws Exception {
        return APP.post(path, singleQuoted.replace('\'', '"')).body().replace('"', '\'');
    }

    @Test
    void thePropertiesHold() throws Exception {
        assertThat(post(
                        "/settings",
                        "{'size':null,'tags':'a','files':'/a','rates':{'a':0E-8},'next':{'rates':[],'next':[]}}"))
                .isEqualTo(
                        "{'size':20,'tags':['a'],'files':['" + new File("/a").getAbsolutePath()
                                + "'],'rates':{'a':0.00000000},'home':null,'next':{'size':20,'tags':null,'files':null,'rates':{},'home':null,'next':{'size':20,'tags':null,'files':null,'rates':null,'home':null,'next':null}}}");
    }

    @Test
    void nestedMembersAndUnknownSubtypesComeBackAsSent() throws Exception {
        String body =
                "{'data':{'id':1,'raw':[{}],'title':'T'},'meta':{'id':'r'},'events':[{'type':'Paid','amount':2},{'type':'new','x':3}]}";
        assertThat(post("/articles", body)).isEqualTo(body);
        assertThat(post("/titles", body)).isEqualTo("T");
    }

    @Test
    void theProblemListsTenMistakes() throws Exception {
        JsonNode problem = new JsonMapper()
                .readTree(APP.post("/settings", "{\"size\":\"x\",\"home\":{},\"tags\":[" + "{},".repeat(20) + "{}]}")
                        .body());

        assertThat(problem.get("detail").asString())
                .isEqualTo("expected an integer but found a string at $.size (line 1, column 9)");
        assertThat(problem.get("errors").findValuesAsString("path"))
                .hasSize(10)
                .startsWith("$.size", "$.home", "$.tags[0]", "$.tags[1]");
    }
}
