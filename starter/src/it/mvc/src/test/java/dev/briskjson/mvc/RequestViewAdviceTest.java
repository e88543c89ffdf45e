package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;

import dev.briskjson.mvc.advice.AccountsApi;
import dev.briskjson.mvc.advice.RequestViewAdvice;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RequestViewAdviceTest {
    private static final String ACCOUNT = "{\"name\":\"Ada\",\"token\":\"secret\"}";
    private static final Twins twins = new Twins(AccountsApi.class, RequestViewAdvice.class);

    @AfterAll
    static void stop() {
        twins.close();
    }

    @Test
    void memberOfAnotherViewIsNotBound() throws IOException {
        twins.assertSame(200, post("/account", ACCOUNT), "Ada");
        twins.assertSame(200, post("/accounts", "[" + ACCOUNT + "]"), "Ada");
    }

    @Test
    void memberOfNoViewIsNotBound() throws IOException {
        twins.assertSame(200, post("/note", "{\"text\":\"secret\"}"), "null");
    }
}
