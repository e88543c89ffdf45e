package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.RefusedBody;
import dev.briskjson.autoconfigure.internal.web.ExpectedExceptions;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/**
 * Gives a handler that was written for Jackson's exceptions what it would get on stock Boot. Only for such a handler does
 * Jackson read a refused body again.
 */
public final class JacksonExceptionResolver implements HandlerExceptionResolver {
    private final List<HandlerExceptionResolver> resolvers;
    private final ListableBeanFactory beans;
    private final Map<Class<?>, ExpectedExceptions> expected = new ConcurrentHashMap<>();
    private final Map<Class<?>, ExceptionHandlerMethodResolver> methods = new ConcurrentHashMap<>();

    /** {@code resolvers} are those of Spring MVC's own list, to which the application may add beans. */
    public JacksonExceptionResolver(List<HandlerExceptionResolver> resolvers, ListableBeanFactory beans) {
        this.resolvers = resolvers;
        this.beans = beans;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        RefusedBody refused = RefusedBody.of(exception);
        if (refused == null) {
            return null;
        }
        Supplier<Optional<Exception>> stock = SingletonSupplier.of(() -> Optional.ofNullable(refused.fromJackson()));
        List<HandlerExceptionResolver> all = new ArrayList<>(resolvers);
        beans.getBeanProvider(HandlerExceptionResolver.class).orderedStream().forEach(all::add);
        for (HandlerExceptionResolver resolver : all) {
            boolean wantsJacksons;
            if (resolver instanceof ExceptionHandlerExceptionResolver annotated) {
                List<Class<?>> classes = handlerClasses(annotated, handler);
                wantsJacksons = classes.stream().anyMatch(type -> expected(type).jacksons())
                        && stock.get()
                                .filter(theirs -> wantsJacksons(classes, theirs, exception))
                                .isPresent();
                if (!wantsJacksons && classes.stream().anyMatch(type -> method(type, exception) != null)) {
                    return null;
                }
            } else {
                ExpectedExceptions expectation = expected(resolver.getClass());
                wantsJacksons = expectation.jacksons()
                        && !expectation.ours()
                        && stock.get().isPresent();
            }
            ModelAndView answer = wantsJacksons
                    ? resolver.resolveException(
                            request, response, handler, stock.get().orElseThrow())
                    : null;
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }

    /** Asks the class that Spring would choose. A method that takes either exception gets ours if its class knows that. */
    private boolean wantsJacksons(List<Class<?>> classes, Exception theirs, Exception ours) {
        for (Class<?> type : classes) {
            Method method = method(type, theirs);
            if (method != null) {
                return expected(type).jacksons() && !(expected(type).ours() && method.equals(method(type, ours)));
            }
        }
        return false;
    }

    /** Returns the classes whose methods Spring tries, in its order. */
    private static List<Class<?>> handlerClasses(ExceptionHandlerExceptionResolver resolver, @Nullable Object handler) {
        Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
        return Stream.<Class<?>>concat(
                        Stream.ofNullable(controller),
                        resolver.getExceptionHandlerAdviceCache().keySet().stream()
                                .filter(advice -> advice.isApplicableToBeanType(controller))
                                .flatMap(advice -> Stream.ofNullable(advice.getBeanType())))
                .toList();
    }

    private @Nullable Method method(Class<?> type, Exception exception) {
        return methods.computeIfAbsent(type, ExceptionHandlerMethodResolver::new)
                .resolveMethodByThrowable(exception);
    }

    private ExpectedExceptions expected(Class<?> type) {
        return expected.computeIfAbsent(type, ExpectedExceptions::of);
    }
}
