package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.error.JsonDefinitionException;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Fails the start-up with every definition error that the handlers' bodies have. */
@SuppressWarnings("serial")
final class FaultyBodiesException extends RuntimeException {
    FaultyBodiesException(List<JsonDefinitionException> errors) {
        super(
                errors.stream()
                        .map(Throwable::getMessage)
                        .collect(Collectors.joining("\n\n", "Some bodies cannot be read or written as JSON:\n\n", "")),
                errors.get(0));
    }

    /** Shows the errors in the place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<FaultyBodiesException> {
        @Override
        protected FailureAnalysis analyze(Throwable root, FaultyBodiesException cause) {
            return new FailureAnalysis(
                    cause.getMessage(),
                    "Apply the remedy that each error names. To start in spite of them, set briskjson.prepare to background.",
                    cause);
        }
    }
}
