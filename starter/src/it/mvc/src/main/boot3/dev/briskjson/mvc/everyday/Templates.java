package dev.briskjson.mvc.everyday;

import org.springframework.boot.web.client.RestTemplateBuilder;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestTemplate;

/** Boot's builder is in another package on each line. */
@Component
record Templates(RestTemplateBuilder builder) {
    RestTemplate create() {
        return builder.build();
    }
}
