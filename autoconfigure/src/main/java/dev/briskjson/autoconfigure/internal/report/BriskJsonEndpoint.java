package dev.briskjson.autoconfigure.internal.report;

import dev.briskjson.jackson.internal.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;

/** Shows who serves each type of body, what goes to Jackson and why, and what shadow mode has found. */
@Endpoint(id = "briskjson")
public final class BriskJsonEndpoint {

    private static final String JACKSON = "jackson";

    private final Ledger ledger;
    private final String preset;
    private final @Nullable Double sampleRate;

    /** The answer. {@code shadowSampleRate} is null outside shadow mode. */
    public record Report(String preset, @Nullable Double shadowSampleRate, List<Body> bodies)
            implements OperationResponseBody {}

    /** One type of body in one direction. */
    public record Body(
            String type,
            String direction,
            String servedBy,
            List<Part> leftToJackson,
            @Nullable Shadow shadow) {}

    /** A member, a type or a whole body. */
    public record Part(String part, String reason, String cause) {}

    /** The sampled bodies. The times are medians, and null until there are any. */
    public record Shadow(
            String servedAfterSwitchBy,
            long same,
            long different,
            long skipped,
            @Nullable Double jacksonMicros,
            @Nullable Double briskJsonMicros,
            List<Found> differences) {}

    /** A difference, and the number of bodies that had it. */
    public record Found(String path, String kind, @Nullable String remedy, long bodies) {}

    /** {@code sampleRate} is null outside shadow mode. */
    public BriskJsonEndpoint(Ledger ledger, String preset, @Nullable Double sampleRate) {
        this.ledger = ledger;
        this.preset = preset;
        this.sampleRate = sampleRate;
    }

    @ReadOperation
    public Report report() {
        return new Report(
                preset,
                sampleRate,
                ledger.records().stream()
                        .map(this::describe)
                        .sorted(Comparator.comparing(Body::type).thenComparing(Body::direction))
                        .toList());
    }

    private Body describe(BodyRecord body) {
        String type = body.type().getTypeName();
        Reason whole = body.leftWhole();
        List<Part> parts = new ArrayList<>();
        (whole != null ? Map.of(type, whole) : body.parts())
                .forEach((part, reason) -> parts.add(new Part(part, reason.tag(), reason.explanation())));
        String server = whole != null ? JACKSON : "briskjson";
        return sampleRate == null
                ? new Body(type, body.direction(), server, parts, null)
                : new Body(type, body.direction(), JACKSON, parts, body.shadow().describe(server));
    }
}
