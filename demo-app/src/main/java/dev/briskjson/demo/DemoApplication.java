package dev.briskjson.demo;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the order API. Nothing here mentions Brisk JSON: the starter and application.yml do all of that. */
@SpringBootApplication
@OpenAPIDefinition(
        info =
                @Info(
                        title = "Brisk JSON demo",
                        version = "1",
                        description =
                                "A small order API, kept in memory. Try quoted numbers, names in another case, a PATCH with a null, or a body with several mistakes."))
public class DemoApplication {
    /** Starts the server. */
    public static void main(String[] args) {
        SpringApplication.run(DemoApplication.class, args);
    }
}
