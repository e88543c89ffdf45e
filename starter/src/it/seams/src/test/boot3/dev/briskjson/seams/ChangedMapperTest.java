package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.TypeContract;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.reactive.function.client.WebClient;

/** Jackson 2's mapper may be changed while the application runs. */
class ChangedMapperTest {
    record Note(String noteText) {}

    static final class Counting implements ContractCustomizer {
        final AtomicInteger bindings = new AtomicInteger();

        @Override
        public void customize(TypeContract type) {
            bindings.addAndGet(type.type() == Note.class ? 1 : 0);
        }
    }

    @Test
    void clientsThatAreBuiltAfterwardsShareOneSerializer() {
        try (ConfigurableApplicationContext application =
                Application.start(List.of("briskjson.naming.properties=snake-case"), Counting.class)) {
            application.getBean(ObjectMapper.class).setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);
            WebClient.Builder builder =
                    application.getBean(WebClient.Builder.class).baseUrl(Application.url(application) + "/echo");
            List<Integer> counts = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                assertThat(builder.build()
                                .post()
                                .bodyValue(new Note("n"))
                                .retrieve()
                                .bodyToMono(Note.class)
                                .block())
                        .isEqualTo(new Note("n"));
                counts.add(application.getBean(Counting.class).bindings.get());
            }

            assertThat(counts.get(0)).isPositive().isEqualTo(counts.get(4));
        }
    }
}
