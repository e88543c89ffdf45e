package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import dev.briskjson.autoconfigure.internal.web.OwnErrorPage;
import java.net.URI;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Answers an unreadable JSON body that no exception handler took, unless the application has an error page of its own. */
public final class InvalidJsonHandler implements WebExceptionHandler, Ordered {
    /** Just before Boot's error page. */
    private static final int ORDER = -2;

    private final Supplier<JsonSerializer> json;
    private final Supplier<Boolean> ownErrorPage;

    public InvalidJsonHandler(Supplier<JsonSerializer> json, ListableBeanFactory beans) {
        this.json = json;
        ownErrorPage = SingletonSupplier.of(() -> OwnErrorPage.isInReactive(beans));
    }

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
        ServerHttpResponse response = exchange.getResponse();
        ProblemDetail problem = problemOf(thrown, exchange.getRequest());
        if (problem == null || response.isCommitted() || ownErrorPage.get()) {
            return Mono.error(thrown);
        }
        problem.setInstance(URI.create(exchange.getRequest().getPath().value()));
        byte[] body = json.get().serializeToBytes(problem);
        response.setRawStatusCode(problem.getStatus());
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(
                Mono.fromSupplier(() -> response.bufferFactory().wrap(body)));
    }

    /** Spring says the same of an empty array for a Flux. */
    private static boolean isAboutAMissingBody(ServerWebInputException input) {
        MethodParameter parameter = input.getMethodParameter();
        return "No request body".equals(input.getReason())
                && parameter != null
                && !parameter.getParameterType().isAssignableFrom(Flux.class);
    }

    private static @Nullable ProblemDetail problemOf(Throwable thrown, ServerHttpRequest request) {
        if (Failures.isRefusal(thrown)) {
            return ((ErrorResponse) thrown).getBody();
        }
        if (thrown instanceof ServerWebInputException input
                && isAboutAMissingBody(input)
                && InvalidJsonProblem.isJson(request.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE))) {
            ProblemDetail problem = ProblemDetail.forStatus(HttpStatus.BAD_REQUEST);
            InvalidJsonProblem.ofMissingBody(null).describeIn(problem);
            return problem;
        }
        return null;
    }
}
