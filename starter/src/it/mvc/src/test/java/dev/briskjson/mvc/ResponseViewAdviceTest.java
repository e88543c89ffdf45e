package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import dev.briskjson.mvc.advice.AccountsApi;
import dev.briskjson.mvc.advice.ResponseViewAdvice;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseViewAdviceTest {
    private static final Twins twins = new Twins(AccountsApi.class, ResponseViewAdvice.class);

    @AfterAll
    static void stop() {
        twins.close();
    }

    @ParameterizedTest
    @CsvSource({"/account, Ada", "/map, Ada", "/note, {}", "/animals, dog", "/profile, Ada"})
    void advicePicksWhatIsWritten(String path, String fragment) throws IOException {
        twins.assertSame(200, get(path), fragment);
    }
}
