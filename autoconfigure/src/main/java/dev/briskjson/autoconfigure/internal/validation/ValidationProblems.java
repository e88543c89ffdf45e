package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.NamedFormats;
import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import dev.briskjson.options.NamingPolicy;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.server.ServerWebExchange;

/** Answers Bean Validation's failures as unreadable input is answered, in Spring MVC and in WebFlux. */
public abstract class ValidationProblems implements Ordered {
    private final Supplier<ApplicationJson> json;
    private final Supplier<Integer> order;

    /** One entry of {@code errors}. It has a path in the body, or else the name of a parameter. */
    @JsonNaming(NamingPolicy.AS_DECLARED)
    @JsonIgnore(when = JsonIgnore.When.NULL)
    record Fault(@Nullable String path, @Nullable String parameter, String message) {
        String place() {
            return path != null ? path : String.valueOf(parameter);
        }
    }

    private ValidationProblems(Supplier<ApplicationJson> json, ListableBeanFactory beans) {
        this.json = json;
        order = SingletonSupplier.of(() -> AdviceOrder.among(beans));
    }

    @Override
    public int getOrder() {
        return order.get();
    }

    /** In Spring MVC. */
    @ControllerAdvice
    public static final class Servlet extends ValidationProblems {
        public Servlet(Supplier<ApplicationJson> json, ListableBeanFactory beans) {
            super(json, beans);
        }

        @ExceptionHandler
        ResponseEntity<ProblemDetail> invalid(MethodArgumentNotValidException invalid, HttpServletRequest request) {
            return answer(
                    invalid.getParameter(),
                    invalid.getAllErrors(),
                    InvalidJsonProblem.instanceOf(request.getRequestURI()));
        }

        @ExceptionHandler
        ResponseEntity<ProblemDetail> invalid(HandlerMethodValidationException invalid, HttpServletRequest request) {
            return answer(invalid, InvalidJsonProblem.instanceOf(request.getRequestURI()));
        }
    }

    /** In WebFlux. */
    @ControllerAdvice
    public static final class Reactive extends ValidationProblems {
        public Reactive(Supplier<ApplicationJson> json, ListableBeanFactory beans) {
            super(json, beans);
        }

        @ExceptionHandler
        ResponseEntity<ProblemDetail> invalid(WebExchangeBindException invalid, ServerWebExchange exchange) {
            return answer(
                    Objects.requireNonNull(invalid.getMethodParameter()), invalid.getAllErrors(), instanceOf(exchange));
        }

        @ExceptionHandler
        ResponseEntity<ProblemDetail> invalid(HandlerMethodValidationException invalid, ServerWebExchange exchange) {
            return answer(invalid, instanceOf(exchange));
        }

        private static @Nullable URI instanceOf(ServerWebExchange exchange) {
            return InvalidJsonProblem.instanceOf(exchange.getRequest().getPath().value());
        }
    }

    final ResponseEntity<ProblemDetail> answer(
            MethodParameter parameter, List<ObjectError> errors, @Nullable URI instance) {
        return answer(errors.stream().map(error -> fault(parameter, "", error)), instance);
    }

    /** Spring validates the whole method where any parameter has a constraint of its own, or is a container. */
    final ResponseEntity<ProblemDetail> answer(HandlerMethodValidationException invalid, @Nullable URI instance) {
        if (invalid.isForReturnValue()) {
            return ResponseEntity.status(invalid.getStatusCode()).body(invalid.getBody());
        }
        return answer(
                Stream.concat(
                        invalid.getParameterValidationResults().stream().flatMap(this::faults),
                        invalid.getCrossParameterValidationResults().stream()
                                .map(error -> new Fault(null, "", messageOf(error)))),
                instance);
    }

    private Stream<Fault> faults(ParameterValidationResult result) {
        Object step = result.getContainerIndex() != null ? result.getContainerIndex() : result.getContainerKey();
        return result.getResolvableErrors().stream()
                .map(error -> fault(result.getMethodParameter(), step == null ? "" : "[" + step + "]", error));
    }

    private Fault fault(MethodParameter parameter, String element, MessageSourceResolvable error) {
        String field = error instanceof FieldError inField ? inField.getField() : "";
        if (!parameter.hasParameterAnnotation(RequestBody.class)
                && !parameter.hasParameterAnnotation(RequestPart.class)) {
            return new Fault(null, field.isEmpty() ? nameOf(parameter) : field, messageOf(error));
        }
        Type body =
                GenericTypeResolver.resolveType(parameter.getGenericParameterType(), parameter.getContainingClass());
        if (body instanceof ParameterizedType carrier
                && ReactiveAdapterRegistry.getSharedInstance().getAdapter(parameter.getParameterType()) != null) {
            body = carrier.getActualTypeArguments()[0];
        }
        String name = NamedFormats.chosenBy(parameter);
        JsonSerializer serializer = (name == null ? json.get() : json.get().named(name)).serializer();
        return new Fault(
                serializer.jsonPath(
                        body, element.isEmpty() || field.isEmpty() ? element + field : element + "." + field),
                null,
                messageOf(error));
    }

    /** Returns the name that the sender knows: the one in {@code @RequestParam} or the like, else the one in Java. */
    private static String nameOf(MethodParameter parameter) {
        return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .filter(annotation -> annotation.getType().getPackageName().equals(RequestBody.class.getPackageName()))
                .flatMap(annotation -> annotation.getValue("name", String.class).stream())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseGet(() -> String.valueOf(parameter.getParameterName()));
    }

    /** Spring's message for a value that it could not convert quotes the value. */
    private static String messageOf(MessageSourceResolvable error) {
        String message =
                error instanceof FieldError field && field.isBindingFailure() ? null : error.getDefaultMessage();
        return message != null ? message : "the value is not valid";
    }

    private ResponseEntity<ProblemDetail> answer(Stream<Fault> found, @Nullable URI instance) {
        List<Fault> faults = found.sorted(Comparator.comparing(Fault::place).thenComparing(Fault::message))
                .toList();
        Fault first = faults.get(0);
        ProblemDetail problem =
                ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, first.message() + " at " + first.place());
        problem.setTitle(first.path() != null ? InvalidJsonProblem.TITLE : "Invalid request");
        problem.setInstance(instance);
        problem.setProperty("errors", faults);
        return ResponseEntity.badRequest()
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
