package dev.briskjson.autoconfigure.internal.validation;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Places {@link ValidationProblems} behind the application's exception handlers, and before those that are only Spring's. */
final class AdviceOrder {
    /** The methods through which a subclass of ResponseEntityExceptionHandler shapes its answer to a failed validation. */
    private static final Set<String> HOOKS = Set.of(
            "handleMethodArgumentNotValid",
            "handleWebExchangeBindException",
            "handleHandlerMethodValidationException",
            "handleExceptionInternal",
            "createResponseEntity");

    private record Advice(Class<?> type, int order) {}

    private AdviceOrder() {}

    static int among(ListableBeanFactory beans) {
        List<Advice> all = new ArrayList<>();
        for (String name : beans.getBeanNamesForAnnotation(ControllerAdvice.class)) {
            Class<?> type = beans.getType(name);
            Order order = beans.findAnnotationOnBean(name, Order.class);
            if (type != null
                    && !ValidationProblems.class.isAssignableFrom(type)
                    && !type.getName().startsWith("org.springdoc.")) {
                all.add(new Advice(
                        ClassUtils.getUserClass(type), order == null ? Ordered.LOWEST_PRECEDENCE : order.value()));
            }
        }
        all.sort(Comparator.comparingInt(Advice::order));
        for (Advice advice : all) {
            ExceptionHandlerMethodResolver resolver = new ExceptionHandlerMethodResolver(advice.type());
            List<Method> handlers = Stream.of(MethodArgumentNotValidException.class, WebExchangeBindException.class)
                    .flatMap(kind -> Stream.ofNullable(resolver.resolveMethodByExceptionType(kind)))
                    .toList();
            if (!handlers.isEmpty()) {
                // A catch-all beside Spring's method gets only the other stack's exception, which never comes.
                boolean isOnlySprings = handlers.stream().anyMatch(AdviceOrder::isSprings)
                        && Stream.of(ReflectionUtils.getAllDeclaredMethods(advice.type()))
                                .allMatch(method -> isSprings(method) || !HOOKS.contains(method.getName()));
                return isOnlySprings
                        ? Math.max(advice.order(), Ordered.HIGHEST_PRECEDENCE + 1) - 1
                        : Ordered.LOWEST_PRECEDENCE;
            }
        }
        return Ordered.LOWEST_PRECEDENCE;
    }

    private static boolean isSprings(Method method) {
        return method.getDeclaringClass().getName().startsWith("org.springframework.web.");
    }
}
