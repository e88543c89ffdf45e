package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** Answers an unreadable JSON body that no exception handler took. */
public final class InvalidJsonResolver implements HandlerExceptionResolver {
    private static final Log LOG = LogFactory.getLog(InvalidJsonResolver.class);

    private final JsonSerializer json;
    private final InvalidJsonProblems problems;

    /** Creates the resolver. */
    public InvalidJsonResolver(JsonSerializer json, InvalidJsonProblems problems) {
        this.problems = problems;
        this.json = json;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        InvalidJsonProblem invalid = problems.of(exception, request);
        if (invalid == null || response.isCommitted()) {
            return null;
        }
        ProblemDetail problem = ProblemDetail.forStatus(invalid.status());
        invalid.describeIn(problem);
        byte[] body = json.serializeToBytes(problem);
        response.setStatus(invalid.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);

        try {
            response.getOutputStream().write(body);
        } catch (IOException e) {
            LOG.debug("The sender of invalid JSON did not wait for the answer", e);
        }
        return new ModelAndView();
    }
}
