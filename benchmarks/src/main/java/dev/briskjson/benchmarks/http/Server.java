package dev.briskjson.benchmarks.http;

import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.benchmarks.model.Order;
import dev.briskjson.benchmarks.model.People;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

/** The application of both servers; they differ in one property. */
@EnableAutoConfiguration
@RestController
final class Server {
    static final String PORT_FILE = "benchmark.port-file";

    private final Object people = Exchange.people().value();

    /** Writes its port to a file when it is ready, and ends when its input does, so that it never outlives the run. */
    public static void main(String[] arguments) throws IOException {
        try (ConfigurableApplicationContext context = SpringApplication.run(Server.class, arguments)) {
            Files.writeString(
                    Path.of(context.getEnvironment().getRequiredProperty(PORT_FILE)),
                    context.getEnvironment().getRequiredProperty("local.server.port") + "\n");
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** The models have compile-time code for another benchmark, which most applications do not. */
    @Bean
    static JsonSerializerCustomizer runTimeCode() {
        return builder -> builder.useGeneratedClasses(false);
    }

    @PostMapping("/order")
    Order echoOrder(@RequestBody Order order) {
        return order;
    }

    @GetMapping("/people")
    People people() {
        return (People) people;
    }

    @PostMapping("/people")
    People echoPeople(@RequestBody People sent) {
        return sent;
    }

    @PostMapping("/tree")
    JsonNode echoTree(@RequestBody JsonNode sent) {
        return sent;
    }

    record LoosePeople(List<LoosePerson> people) {}

    record LoosePerson(
            JsonNode id,
            JsonNode firstName,
            JsonNode lastName,
            JsonNode email,
            JsonNode phone,
            JsonNode street,
            JsonNode city,
            JsonNode postalCode,
            JsonNode country,
            JsonNode company,
            JsonNode balance,
            JsonNode score,
            JsonNode active,
            JsonNode birthDate,
            JsonNode registeredAt) {}

    @PostMapping("/members")
    LoosePeople echoMembers(@RequestBody LoosePeople sent) {
        return sent;
    }

    @GetMapping("/compiling")
    String compilingMillis() {
        return Long.toString(ManagementFactory.getCompilationMXBean().getTotalCompilationTime());
    }
}
