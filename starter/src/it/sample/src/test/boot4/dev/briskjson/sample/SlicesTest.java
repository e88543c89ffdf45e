package dev.briskjson.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.content;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withSuccess;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import dev.briskjson.autoconfigure.testing.BriskJsonTester;
import dev.briskjson.sample.RoutesApi.Query;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.http.MediaType;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.client.RestClient;

/** Boot's test slices load the starter: only it knows this naming. */
class SlicesTest {

    private static final String NAMING = "briskjson.naming.properties=kebab-case";

    @Nested
    @JsonTest(properties = NAMING)
    class Json {
        @Autowired
        BriskJsonTester<List<Query>> json;

        @Test
        void injectsATester() throws Exception {
            assertThat(json.write(List.of(new Query("moor"))))
                    .extractingJsonPathStringValue("$[0].search-text")
                    .isEqualTo("moor");
            assertThat(json.parseObject("[{\"search-text\":\"fell\"}]")).containsExactly(new Query("fell"));
        }
    }

    @Nested
    @WebMvcTest(controllers = BodiesApi.class, properties = NAMING)
    class Mvc {
        @Autowired
        MockMvc mvc;

        @Test
        void answersThroughTheStarter() throws Exception {
            var request = post("/loans").contentType(MediaType.APPLICATION_JSON).content("{\"day-count\":3}");
            assertThat(mvc.perform(request).andReturn().getResponse().getContentAsString())
                    .contains("\"day-count\":3");
        }
    }

    @Nested
    @RestClientTest(components = Templates.class, properties = NAMING)
    class Client {
        @Autowired
        RestClient.Builder builder;

        @Autowired
        MockRestServiceServer server;

        @Test
        void callsThroughTheStarter() {
            server.expect(content().string("{\"search-text\":\"moor\"}"))
                    .andRespond(withSuccess("{\"search-text\":\"fell\"}", MediaType.APPLICATION_JSON));
            assertThat(builder.build()
                            .post()
                            .uri("/search")
                            .body(new Query("moor"))
                            .retrieve()
                            .body(Query.class))
                    .isEqualTo(new Query("fell"));
        }
    }
}
