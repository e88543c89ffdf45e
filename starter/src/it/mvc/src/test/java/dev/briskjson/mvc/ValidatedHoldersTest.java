package dev.briskjson.mvc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Bean Validation reaches inside our holders, also where Spring then looks for the rejected value along its path. */
class ValidatedHoldersTest {
    record Address(@Size(max = 3) String city) {}

    record Change(
            Patch<@Size(max = 3) String> note,
            Patch<@NotNull String> name,
            Patch<@Valid Address> home,
            StringOr<@Valid Address> work,
            Patch<List<@Valid Address>> others) {}

    @EnableAutoConfiguration
    @RestController
    static class Api {
        @PostMapping("/")
        String change(@Valid @RequestBody Change change) {
            return "valid";
        }

        @ExceptionHandler
        String invalid(MethodArgumentNotValidException e) {
            return e.getFieldErrors().stream()
                    .map(error -> error.getField())
                    .sorted()
                    .collect(Collectors.joining(" "));
        }
    }

    @Test
    void whatIsPresentIsValidated() throws Exception {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Api.class)
                .run("--server.address=127.0.0.1", "--server.port=0", "--server.shutdown=immediate")) {
            URI uri = URI.create("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
            assertThat(post(uri, "{}")).isEqualTo("valid");
            assertThat(post(uri, "{'note':null,'name':'n','home':null,'work':'a long id'}"))
                    .isEqualTo("valid");
            assertThat(
                            post(
                                    uri,
                                    "{'note':'long','name':null,'home':{'city':'long'},'work':{'city':'long'},'others':[{'city':'long'}]}"))
                    .isEqualTo("home.city name note others[0].city work.city");
        }
    }

    private static String post(URI uri, String singleQuoted) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(singleQuoted.replace('\'', '"')))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
