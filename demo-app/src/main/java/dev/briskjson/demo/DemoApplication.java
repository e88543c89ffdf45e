package dev.briskjson.demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the order API. Nothing here mentions Brisk JSON: the starter and application.yml do all of that. */
@SpringBootApplication
public class DemoApplication {
    /** Starts the server. */
    public static void main(String[] args) {
        SpringApplication.run(DemoApplication.class, args);
    }
}
