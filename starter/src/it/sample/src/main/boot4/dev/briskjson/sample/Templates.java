package dev.briskjson.sample;

import lombok.RequiredArgsConstructor;
import org.springframework.boot.restclient.RestTemplateBuilder;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestTemplate;

@Component
@RequiredArgsConstructor
class Templates {

    private final RestTemplateBuilder builder;

    RestTemplate create() {
        return builder.build();
    }
}
