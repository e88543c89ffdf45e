package dev.briskjson.billing;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Raw;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Serves in MVC and in WebFlux alike. */
@RestController
class Api {
    interface Customers {}

    interface Staff {}

    interface OnUpdate {}

    enum State {
        OPEN,
        PAST_DUE
    }

    record Line(@Positive int unitPrice) {}

    record Address(
            @JsonRequired @NotBlank String cityName,
            @NotBlank @Size(max = 4) String zipCode) {}

    record Invoice(
            @JsonIgnore(when = JsonIgnore.When.READING) long id,

            @NotBlank @Size(max = 3, groups = OnUpdate.class) @JsonView(Customers.class)
            String payerName,

            @JsonView(Staff.class) int discountRate,
            State dueState,
            @Valid Address billTo,
            @Valid Address shipTo,
            @NotEmpty List<@Valid Line> orderLines,
            @Size(max = 2) Map<String, @Size(max = 2) String> shortLabels,
            @JsonIgnore String secretNote) {}

    record Event(@NotBlank String eventId, State dueState) {}

    static final Invoice INVOICE = new Invoice(
            7, "Ada", 0, State.OPEN, new Address("Oslo", "1"), null, List.of(new Line(1)), Map.of("a", "1"), "secret");
    static final Event EVENT = new Event("e", State.PAST_DUE);

    volatile Invoice stored;

    @PatchMapping("/invoice")
    Invoice change(@Valid @RequestBody MergePatch<Invoice> patch) {
        stored = patch.applyTo(INVOICE);
        return stored;
    }

    @PatchMapping("/invoice/by-customer")
    void changeAsCustomer(@JsonView(Customers.class) @RequestBody MergePatch<Invoice> patch) {
        stored = patch.applyTo(INVOICE);
    }

    @PatchMapping("/invoice/in-group")
    void changeInGroup(@Validated(OnUpdate.class) @RequestBody MergePatch<Invoice> patch) {}

    @PatchMapping("/invoices/{number}")
    void changeAll(@PathVariable @Min(1) int number, @Valid @RequestBody List<MergePatch<Invoice>> patches) {}

    record Step(@Positive int invoiceNo, @Valid MergePatch<Invoice> newState, MergePatch<Invoice> uncheckedState) {}

    record Batch(List<@Valid Step> allSteps, @Valid Raw<Event> signedEvent) {}

    @PostMapping("/batch")
    void changeInBatch(@Valid @RequestBody Batch batch) {
        batch.allSteps().forEach(step -> stored = step.newState().applyTo(INVOICE));
    }

    @PostMapping("/steps")
    void changeInSteps(@Validated(OnUpdate.class) @RequestBody List<Step> steps) {}

    static final class Draft {
        public MergePatch<Invoice> sent;

        @Valid
        private MergePatch<Invoice> getChosen() {
            return sent;
        }
    }

    @PostMapping("/draft")
    void draft(@Valid @RequestBody Draft draft) {}

    record Unchecked(@Positive int invoiceNo, MergePatch<Invoice> newState) {}

    @PostMapping("/unchecked")
    void unchecked(@RequestBody List<@Valid Unchecked> steps) {}

    @PostMapping("/hooks")
    void hooks(@Valid @RequestBody List<Raw<Event>> events) {}

    @PostMapping("/hook/{number}")
    void numberedHook(@PathVariable @Min(1) int number, @Valid @RequestBody Raw<Event> event) {}

    @PostMapping("/invoice")
    void create(@Valid @RequestBody Invoice invoice) {}

    @PostMapping("/lines")
    void lines(
            @RequestParam(name = "page-size", defaultValue = "1") @Min(1) int size,
            @RequestBody List<@Valid Line> lines) {}

    @PostMapping(path = "/hook", produces = "text/plain")
    String hook(@Valid @RequestBody Raw<Event> event) {
        return event.value().eventId() + " " + HexFormat.of().formatHex(event.bytes());
    }

    @PostMapping(path = "/echo", produces = "application/json")
    byte[] echo(@RequestBody byte[] body) {
        return body;
    }

    @GetMapping("/event")
    Event event() {
        return EVENT;
    }

    @RestController
    @RequestMapping("/partner")
    @UseSerializer("partner")
    static class Partner {
        record Notice(@Valid Event lastEvent) {}

        @PostMapping("/notices")
        List<Notice> notices(@Valid @RequestBody Notice notice) {
            return List.of(notice);
        }

        @PatchMapping("/invoice")
        Mono<ResponseEntity<Address>> change(@RequestBody MergePatch<Address> patch) {
            return Mono.just(ResponseEntity.ok(patch.applyTo(INVOICE.billTo())));
        }

        @GetMapping(path = "/events", produces = "text/event-stream")
        Flux<Event> events() {
            return Flux.just(EVENT).delayElements(Duration.ofMillis(20));
        }

        @GetMapping("/plain")
        @UseSerializer("plain")
        Event plain() {
            return EVENT;
        }
    }
}
