package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.ConverterPlacement;
import dev.briskjson.autoconfigure.internal.http.RefusedBody;
import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.AskedMapper;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Recognises the exceptions that are about a request's JSON. */
public final class InvalidJsonProblems {

    private final @Nullable AskedMapper jackson;
    private final ConverterPlacement placement;

    public InvalidJsonProblems(@Nullable AskedMapper jackson, ConverterPlacement placement) {
        this.jackson = jackson;
        this.placement = placement;
    }

    /** Returns the problem that this exception stands for, or null if it is not about the request's JSON. */
    @Nullable
    InvalidJsonProblem of(Exception exception, HttpServletRequest request) {
        RefusedBody refused = RefusedBody.of(exception);
        if (refused != null) {
            return new InvalidJsonProblem(refused.error(), instanceOf(request));
        }

        if (!(exception instanceof HttpMessageNotReadableException)
                || placement.otherLibraryServes()
                || !InvalidJsonProblem.isJson(request.getContentType())) {
            return null;
        }
        Throwable cause = exception.getCause();
        JsonReadException error = null;
        if (cause != null) {
            error = jackson == null ? null : jackson.asReadError(cause);
        } else if (String.valueOf(exception.getMessage()).startsWith("Required request body is missing")) {
            return InvalidJsonProblem.ofMissingBody(instanceOf(request));
        }
        return error != null ? new InvalidJsonProblem(error, instanceOf(request)) : null;
    }

    private static @Nullable URI instanceOf(HttpServletRequest request) {
        return InvalidJsonProblem.instanceOf(request.getRequestURI());
    }
}
