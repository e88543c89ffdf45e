package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.FailureLog;
import dev.briskjson.autoconfigure.internal.http.IncomingElements;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.Refusals;
import dev.briskjson.autoconfigure.internal.http.Side;
import dev.briskjson.autoconfigure.internal.web.ExpectedExceptions;
import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.jackson.internal.AskedMapper;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodParameter;
import org.springframework.core.codec.CodecException;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.HttpInputMessage;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;

/** The exceptions of one side, as the reactive codecs throw them. */
public final class Failures {
    private final Supplier<JsonBodies> bodies;
    private final @Nullable Supplier<Boolean> handlersExpectJackson;

    private Failures(Supplier<JsonBodies> bodies, @Nullable Supplier<Boolean> handlersExpectJackson) {
        this.bodies = bodies;
        this.handlersExpectJackson = handlersExpectJackson;
    }

    /** A client's failures go to its caller, who decides what to log. */
    public static Failures ofClient(Supplier<JsonBodies> bodies) {
        return new Failures(bodies, null);
    }

    /** A server's refusals carry the problem response, unless the preset or shadow mode leaves Spring's own as it is. */
    public static Failures ofServer(Supplier<JsonBodies> bodies, ListableBeanFactory beans) {
        return new Failures(bodies, SingletonSupplier.of(() -> expectJackson(beans)));
    }

    /** Returns whether an exception is the refusal of a request's body, with its problem filled in. */
    static boolean isRefusal(Throwable thrown) {
        return thrown instanceof ResponseStatusException
                && Stream.of(thrown.getSuppressed()).anyMatch(Refusal.class::isInstance);
    }

    /** Marks an exception of exactly Spring's class, by whose name an application's messages go. */
    @SuppressWarnings("serial")
    private static final class Refusal extends RuntimeException {
        Refusal() {
            super("The request's JSON was refused", null, false, false);
        }
    }

    private static boolean expectJackson(ListableBeanFactory beans) {
        return Stream.of(
                        beans.getBeanNamesForAnnotation(ControllerAdvice.class),
                        beans.getBeanNamesForAnnotation(Controller.class),
                        beans.getBeanNamesForType(WebExceptionHandler.class))
                .flatMap(Stream::of)
                .flatMap(name -> Stream.ofNullable(beans.getType(name)))
                .filter(type -> !type.getName().startsWith("org.springdoc.")
                        && (WebExceptionHandler.class.isAssignableFrom(type)
                                || new ExceptionHandlerMethodResolver(type).hasExceptionMappings()))
                .map(ExpectedExceptions::of)
                .anyMatch(expected -> expected.jacksons() && !expected.ours());
    }

    boolean isServers() {
        return handlersExpectJackson != null;
    }

    /** Returns the side for one value. {@code piece} is null if that is the whole body. */
    Side side(Splitter.@Nullable Piece piece) {
        return new OfValue(piece);
    }

    /** Returns what Spring's decoder would throw for bad input. */
    static RuntimeException unreadable(JsonReadException error) {
        if (error instanceof JsonTooLargeException) {
            DataBufferLimitException tooLarge = new DataBufferLimitException(String.valueOf(error.getMessage()));
            tooLarge.initCause(error);
            return tooLarge;
        }
        return new DecodingException(Refusals.message(error), error);
    }

    /** Gives a server's refusal its problem response. {@code parameter} is null in a functional route. */
    Throwable answerable(Throwable thrown, @Nullable MethodParameter parameter) {
        Throwable cause = thrown.getCause();
        if (handlersExpectJackson == null
                || cause == null
                || !(thrown instanceof DecodingException || thrown instanceof DataBufferLimitException)) {
            return thrown;
        }
        AskedMapper jackson = bodies.get().json().jackson();
        JsonReadException error =
                cause instanceof JsonReadException ours ? ours : jackson == null ? null : jackson.asReadError(cause);
        if (error == null || !bodies.get().addsMediaTypes()) {
            return thrown;
        }
        ResponseStatusException refusal = error instanceof JsonTooLargeException
                ? tooLarge(thrown)
                : new ServerWebInputException("Failed to read HTTP message", parameter, thrown);
        new InvalidJsonProblem(error, null).describeIn(refusal.getBody());
        refusal.addSuppressed(new Refusal());
        return refusal;
    }

    /** Returns the exception that this version of Spring has for a body beyond its own limit. */
    private static ResponseStatusException tooLarge(Throwable cause) {
        ClassLoader loader = ResponseStatusException.class.getClassLoader();
        String newer = "org.springframework.web.server.ContentTooLargeException";
        Class<?> kind = ClassUtils.resolveClassName(
                ClassUtils.isPresent(newer, loader) ? newer : "org.springframework.web.server.PayloadTooLargeException",
                loader);
        return (ResponseStatusException) BeanUtils.instantiateClass(
                Objects.requireNonNull(ClassUtils.getConstructorIfAvailable(kind, Throwable.class)), cause);
    }

    /** Looks at the application's handlers now, since that reads class files and must not be done on an event loop. */
    void lookAtHandlers() {
        if (handlersExpectJackson != null) {
            Boolean unused = handlersExpectJackson.get();
        }
    }

    private final class OfValue implements Side {
        private final Splitter.@Nullable Piece piece;

        OfValue(Splitter.@Nullable Piece piece) {
            this.piece = piece;
        }

        @Override
        public long holdLimit(Object body) {
            return -1;
        }

        @Override
        public Stream<?> deliver(IncomingElements elements) {
            return elements.readAll(bodies.get().sizeLimit()).stream();
        }

        @Override
        public RuntimeException readFailure(
                JsonException failure, Type type, HttpInputMessage message, @Nullable Callable<?> again) {
            if (handlersExpectJackson != null) {
                FailureLog.ofRequest(failure, type);
            }
            if (!(failure instanceof JsonReadException error)) {
                return new CodecException("Could not read JSON", failure);
            }
            DecodingException jacksons = again != null
                            && handlersExpectJackson != null
                            && !(error instanceof JsonTooLargeException)
                            && handlersExpectJackson.get()
                    ? refusalOf(again)
                    : null;
            return jacksons != null ? jacksons : unreadable(piece == null ? error : piece.placed(error));
        }

        /** No argument resolver stands between the handler and the answer. */
        @Override
        public RuntimeException lateReadFailure(JsonReadException error, Type type, HttpInputMessage message) {
            RuntimeException failure = readFailure(error, type, message, null);
            return handlersExpectJackson == null
                    ? failure
                    : answerable(failure, null) instanceof ResponseStatusException refusal
                            ? refusal
                            : new ServerWebInputException("Failed to read HTTP message", null, failure);
        }

        private static @Nullable DecodingException refusalOf(Callable<?> jackson) {
            try {
                jackson.call();
                return null;
            } catch (Exception e) {
                return e instanceof DecodingException refusal ? refusal : null;
            }
        }

        @Override
        public RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent) {
            if (handlersExpectJackson != null) {
                FailureLog.ofResponse(failure, type);
            }
            return failure instanceof CodecException ? failure : new EncodingException("Could not write JSON", failure);
        }
    }
}
