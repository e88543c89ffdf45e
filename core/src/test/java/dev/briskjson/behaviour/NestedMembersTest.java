package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.Omit;
import dev.briskjson.value.Patch;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NestedMembersTest extends OnEveryEngine {
    record Article(
            @JsonAt("/data/id") long id,
            String selfLink,
            @JsonAt("/data/attributes/title") String title,
            @JsonAt("/meta/id") String requestId,
            @JsonAt("/data/attributes/wordCount") int words) {}

    private static final Article ARTICLE = new Article(7, "s", "T", "r", 3);

    static class Bean {
        @JsonAt("/a~1b/c~0")
        private String odd = "initial";

        public int plain;

        @JsonAt("/just")
        public int one;
    }

    record Composed(
            @JsonAt("/a/day") @JsonFormat(pattern = "dd.MM.yyyy")
            LocalDate day,

            @JsonAt("/a/size") @JsonName(aliases = "n") @JsonDefault("5")
            int size,

            @JsonAt("/a/secret") @JsonIgnore String secret,
            @JsonAt("/b/note") Patch<String> note) {}

    record Needy(
            @JsonAt("/a/b/c") @JsonRequired String c,
            @JsonRequired String d) {}

    record Point(int x, @JsonAt("/more/y") int y) {}

    record Open(
            @JsonAt("/data") @JsonFlatten(prefix = "p_") Point point,
            @JsonAt("/data/id") int id,
            @JsonAt("/data") @JsonExtensionData Map<String, Object> rest) {}

    record Failing(@JsonAt("/a/b") double value) {}

    record Clash(int a, @JsonAt("/a/b") int b) {}

    record Twice(@JsonAt("/a/b") int a, @JsonAt("/a/b") int b) {}

    record Malformed(@JsonAt("a/b") int a) {}

    record Renamed(@JsonAt("/a/b") @JsonName("c") int a) {}

    record Plain(int a) {}

    @Test
    void membersThatShareAPrefixShareItsObjects() {
        assertRoundTrip(
                web(options -> options.propertyNaming(NamingPolicy.SNAKE_CASE)),
                ARTICLE,
                "{'data':{'id':7,'attributes':{'title':'T','wordCount':3}},'self_link':'s','meta':{'id':'r'}}");
    }

    @Test
    void readsAnyOrderAndCaseAndPassesWhatItDoesNotKnow() {
        assertThat(web().deserialize(
                                json(
                                        "{'META':{'id':'r','x':[]},'id':9,'selfLink':'s','data':{'attributes':{'WORDCOUNT':3,'title':'T'},'id':7}}"),
                                Article.class))
                .isEqualTo(ARTICLE);
        assertReadError(
                strict(),
                "{'data':{'x':1}}",
                Article.class,
                "the member is not known (read.unknown-members) at $.data.x (line 1, column 10)");
        assertReadError(
                strict(),
                "{'meta':{},'meta':{}}",
                Article.class,
                "the member appears twice (read.duplicate-members) at $.meta (line 1, column 12)");
    }

    @Test
    void aMissingOrNullObjectLeavesItsMembersAbsent() {
        assertThat(web().deserialize(json("{'data':null}"), Article.class))
                .isEqualTo(new Article(0, null, null, null, 0));
        assertThat(web().serialize(web().deserialize(json("{'a/b':{},'plain':1,'just':2}"), Bean.class)))
                .isEqualTo(json("{'a/b':{'c~':'initial'},'plain':1,'just':2}"));
        assertThat(web().deserialize(json("{'plain':1,'a/b':{'c~':'x'}}"), Bean.class).odd)
                .isEqualTo("x");
    }

    @Test
    void anObjectWhoseMembersAreAllLeftOutIsLeftOut() {
        assertRoundTrip(
                web(options -> options.omit(Omit.DEFAULTS)),
                new Article(0, "s", null, "r", 0),
                "{'selfLink':'s','meta':{'id':'r'}}");
        assertRoundTrip(
                web(options -> options.omit(Omit.DEFAULTS)),
                new Article(0, null, null, null, 1),
                "{'data':{'attributes':{'wordCount':1}}}");
    }

    @Test
    void composesWithTheOtherAnnotations() {
        assertRoundTrip(
                web(),
                new Composed(LocalDate.of(2024, 3, 5), 1, null, Patch.absent()),
                "{'a':{'day':'05.03.2024','size':1}}");
        assertThat(strict().deserialize(json("{'a':{'n':2,'secret':'s'},'b':{'note':null}}"), Composed.class))
                .isEqualTo(new Composed(null, 2, null, Patch.of(null)));
        assertThat(web().deserialize("{}", Composed.class).size()).isEqualTo(5);
        assertRoundTrip(
                web(),
                new Open(new Point(1, 2), 3, Map.of("z", 4)),
                "{'data':{'p_x':1,'p_more':{'y':2},'id':3,'z':4}}");
    }

    @Test
    void errorsShowTheRealPath() {
        assertReadError(
                web(),
                "{'data':{'attributes':{'wordCount':[]}}}",
                Article.class,
                "expected an integer but found an array at $.data.attributes.wordCount (line 1, column 36)");
        assertReadError(
                web(),
                "{'data':5}",
                Article.class,
                "expected an object but found a number at $.data (line 1, column 9)");
        assertReadError(
                web(),
                "{'a':{}}",
                Needy.class,
                "the required members \"a.b.c\", \"d\" are missing at $ (line 1, column 1)");
        assertThatThrownBy(() -> general().serialize(new Failing(Double.NaN)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessageEndingWith("at $.a.b");
    }

    @Test
    void aCustomizerCanPlaceAMember() {
        assertRoundTrip(
                web().toBuilder()
                        .contract(Plain.class, type -> type.member("a").at("/x/y"))
                        .build(),
                new Plain(1),
                "{'x':{'y':1}}");
    }

    @Test
    void refusesWhatCannotWork() {
        Map.of(
                        Clash.class,
                        "the JSON name \"a\" is also that of",
                        Twice.class,
                        "the JSON name \"b\" is also that of",
                        Malformed.class,
                        "@JsonAt is malformed",
                        Renamed.class,
                        "@JsonName can only give aliases")
                .forEach((type, message) -> assertThatThrownBy(() -> web().deserialize("{}", type))
                        .isInstanceOf(JsonDefinitionException.class)
                        .hasMessageContaining(message));
    }

    record Basket(List<Article> allArticles, Map<String, Patch<Open>> byName, Set<Plain> unordered) {}

    @Test
    void aJavaPathBecomesTheRealOne() {
        JsonSerializer json = web(options -> options.propertyNaming(NamingPolicy.SNAKE_CASE));
        assertThat(json.jsonPath(Basket.class, "allArticles[2].title"))
                .isEqualTo("$.all_articles[2].data.attributes.title");
        assertThat(json.jsonPath(Basket.class, "allArticles[2].<list element>")).isEqualTo("$.all_articles[2]");
        assertThat(json.jsonPath(Basket.class, "byName[a.b].point.y")).isEqualTo("$.by_name['a.b'].data.p_more.y");
        assertThat(json.jsonPath(Basket.class, "unordered[].a")).isEqualTo("$.unordered");
        assertThat(json.jsonPath(Basket.class, "unknown.a")).isEqualTo("$");
    }
}
