package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.briskjson.mvc.problems.PaintApi;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The German bundle has every text of the problem, the French one its title, and the default one none. */
class ProblemMessagesTest {
    private static final Call UNREADABLE = post("/paint", "{\"litres\":1,\"color\":\"PINK\"}");
    private static final Twins twins = new Twins(
            List.of(
                    "spring.mvc.problemdetails.enabled=true",
                    "spring.messages.basename=problems",
                    "spring.messages.fallback-to-system-locale=false"),
            PaintApi.class);

    @AfterAll
    static void stop() {
        twins.close();
    }

    @ParameterizedTest
    @CsvSource({"de, title, Unlesbar", "de, detail, Bitte", "de, type, urn:problem", "fr, title, Illisible"})
    void applicationsTextWins(String language, String member, String fragment) throws IOException {
        Call call = UNREADABLE.header("Accept-Language", language);
        Answer stock = twins.stock(400, call, fragment);
        Answer ours = twins.withStarter(call);
        assertThat(ours.status()).isEqualTo(stock.status());
        assertThat(member(ours, member)).as("%s in %s", member, language).isEqualTo(member(stock, member));
    }

    @Test
    void withoutATextTheProblemIsOurs() throws IOException {
        twins.assertInvalidJson(UNREADABLE.header("Accept-Language", "en"));
    }

    private static JsonElement member(Answer answer, String name) {
        return JsonParser.parseString(answer.body()).getAsJsonObject().get(name);
    }
}
