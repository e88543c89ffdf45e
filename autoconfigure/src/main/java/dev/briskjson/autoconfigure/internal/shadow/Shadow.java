package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.report.BodyRecord;
import dev.briskjson.autoconfigure.internal.report.Difference;
import dev.briskjson.autoconfigure.internal.report.ShadowRecord;
import dev.briskjson.autoconfigure.internal.report.ShadowRecord.Outcome;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.JsonPath;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Repeats Jackson's work on a sampled body, and counts, keeps and logs what comes of it. */
public final class Shadow {

    private static final Log LOG = LogFactory.getLog(Shadow.class);

    private final ApplicationJson json;

    public Shadow(ApplicationJson json) {
        this.json = json;
    }

    /** Runs something whose failure must not reach the response. */
    public static void quietly(Runnable work) {
        try {
            work.run();
        } catch (Throwable thrown) {
            // Its message may quote the body.
            LOG.debug("Shadow mode could not compare a body, because of a "
                    + thrown.getClass().getName());
        }
    }

    public void skip(BodyRecord body) {
        count(body, Outcome.SKIPPED);
    }

    /** Compares our work with what Jackson has done. Only if they differ does Jackson do it {@code again}. */
    public void compare(
            BodyRecord body, Attempt jacksons, Attempt.Work ours, Attempt.Work again, Comparison comparison) {
        Outcome outcome = Outcome.SKIPPED;
        try {
            outcome = outcome(body, jacksons, Attempt.of(ours), again, comparison);
        } finally {
            count(body, outcome);
        }
    }

    private Outcome outcome(
            BodyRecord body, Attempt jacksons, Attempt ours, Attempt.Work again, Comparison comparison) {
        if (Sampling.stopped(ours.failure())) {
            return Outcome.SKIPPED;
        }
        if (!jacksons.failed() && !ours.failed()) {
            body.shadow().time(jacksons.nanos(), ours.nanos());
        }
        List<Finding> findings = findings(jacksons, ours, comparison);
        if (findings.isEmpty()) {
            return Outcome.SAME;
        }
        Attempt repeated = Attempt.of(again);
        if (repeated.failed() != jacksons.failed()) {
            return Outcome.SKIPPED;
        }
        List<Finding> unsteady = findings(jacksons, repeated, comparison);
        Remedies remedies = new Remedies(json);
        List<Difference> differences = findings.stream()
                .filter(finding -> finding.isCertain()
                        || unsteady.stream().noneMatch(other -> finding.place().isWithin(other.place())))
                .map(finding -> new Difference(finding.place().path(), finding.kind().text, remedies.of(finding)))
                .distinct()
                .toList();
        differences.forEach(difference -> report(body, difference));
        // What has shrunk by the second time may be something that can be consumed only once.
        boolean consumed = unsteady.stream().anyMatch(finding -> finding.kind() == Kind.ANOTHER_SIZE);
        return !differences.isEmpty() ? Outcome.DIFFERENT : consumed ? Outcome.SKIPPED : Outcome.SAME;
    }

    private List<Finding> findings(Attempt jacksons, Attempt other, Comparison comparison) {
        Exception theirs = jacksons.failure();
        Exception ours = other.failure();
        if (theirs == null) {
            return ours == null
                    ? comparison.differences(jacksons.result(), other.result())
                    : List.of(comparison.refusedByUs(ours, jacksons));
        } else if (ours != null) {
            return List.of();
        }
        Throwable cause = theirs.getCause();
        JsonReadException error =
                cause == null ? null : Objects.requireNonNull(json.jackson()).asReadError(cause);
        return List.of(comparison.refusedByJackson(error == null ? JsonPath.ROOT : error.path(), other));
    }

    private static void report(BodyRecord body, Difference difference) {
        if (body.shadow().add(difference)) {
            String subject = "Shadow " + body.direction() + " of " + body.type().getTypeName();
            LOG.warn(subject + " differs at " + difference.path() + ": " + difference.kind() + "."
                    + (difference.remedy() == null ? "" : " Remedy: " + difference.remedy()));
            if (body.shadow().isFull()) {
                LOG.warn(subject + " has " + ShadowRecord.MAX_DIFFERENCES
                        + " differences. Further ones are only counted.");
            }
        }
    }

    private void count(BodyRecord body, Outcome outcome) {
        body.shadow().count(outcome);
        json.meters().countShadow(body.type(), body.direction(), outcome.name().toLowerCase(Locale.ROOT));
    }
}
