package dev.briskjson.sample;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.sample.Dtos.Basket;
import dev.briskjson.sample.Dtos.CardNumber;
import dev.briskjson.sample.Dtos.Counted;
import dev.briskjson.sample.Dtos.Envelope;
import dev.briskjson.sample.Dtos.Fine;
import dev.briskjson.sample.Dtos.Loan;
import dev.briskjson.sample.Dtos.Medium;
import dev.briskjson.sample.Dtos.Public;
import dev.briskjson.sample.Dtos.Reader;
import dev.briskjson.sample.Dtos.Review;
import dev.briskjson.sample.Dtos.Snippet;
import dev.briskjson.sample.Dtos.Supplier;
import dev.briskjson.sample.Dtos.Tags;
import dev.briskjson.sample.Dtos.Times;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Mostly answers with what it was sent. */
@RestController
class BodiesApi {

    @PostMapping({"/loans", "/enveloped/loans"})
    Loan loan(@RequestBody Loan loan) {
        return loan;
    }

    @PostMapping("/readers")
    Reader reader(@RequestBody Reader reader) {
        return reader;
    }

    @PostMapping("/fines")
    ResponseEntity<Fine> fine(@RequestBody Fine fine) {
        return ResponseEntity.status(201).body(fine);
    }

    @PostMapping("/tags")
    Tags tags(@RequestBody Tags tags) {
        return tags;
    }

    @PostMapping("/baskets")
    Basket basket(@RequestBody Basket basket) {
        return basket;
    }

    @PostMapping("/media")
    List<Medium> media(@RequestBody List<Medium> media) {
        return media;
    }

    @PostMapping("/counted")
    List<Object> counted(@RequestBody Counted counted) {
        return List.of(counted, counted.bigNumber());
    }

    @GetMapping("/times")
    Times times() {
        Instant instant = Instant.parse("2024-03-05T10:15:30.120Z");
        OffsetDateTime utc = instant.atOffset(ZoneOffset.UTC);
        Date date = Date.from(instant);
        return new Times(
                instant,
                utc.toLocalDate(),
                utc.toLocalDateTime(),
                utc.withOffsetSameInstant(ZoneOffset.ofHours(1)),
                Duration.ofMinutes(90),
                Year.of(2024),
                Month.MARCH,
                date,
                GregorianCalendar.from(utc.toZonedDateTime()),
                java.sql.Timestamp.from(instant),
                java.sql.Date.valueOf("2024-03-05"),
                Locale.US,
                Map.of(Locale.UK, date),
                date);
    }

    @PostMapping("/times")
    Times times(@RequestBody Times times) {
        return times;
    }

    @GetMapping("/others")
    Envelope others() {
        return new Envelope(List.of(
                new Snippet("[1]"),
                new CardNumber("secret"),
                new Supplier("Ink", "secret"),
                new kotlin.Pair<>("a", 1)));
    }

    @PostMapping("/suppliers")
    Supplier supplier(@RequestBody Supplier supplier) {
        return supplier;
    }

    @JsonView(Public.class)
    @PostMapping("/reviews")
    List<?> review(@JsonView(Public.class) @RequestBody Review review) {
        return List.of(new Review(review.text() + " " + review.reviewer(), "secret"));
    }

    @GetMapping("/problem")
    ProblemDetail problem() {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "on loan");
        problem.setType(URI.create("urn:library:on-loan"));
        problem.setProperty("dueInDays", 3);
        return problem;
    }

    @GetMapping("/failure")
    void failure() {
        throw new IllegalStateException("the catalogue is closed");
    }
}
