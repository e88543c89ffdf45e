package dev.briskjson.autoconfigure.internal.web;

import java.util.List;
import java.util.regex.Pattern;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds out whether the application has shaped Boot's error page, which is where an unreadable body ends on stock Boot. */
public final class OwnErrorPage {
    private static final Pattern STOCK =
            Pattern.compile("org\\.springframework\\.(boot|web)\\.|dev\\.briskjson\\.autoconfigure\\.internal\\.");

    /** Each line of Boot has them in another package. */
    private static final List<String> SERVLET_PARTS = List.of(
            "org.springframework.boot.web.servlet.error.ErrorAttributes",
            "org.springframework.boot.web.servlet.error.ErrorController",
            "org.springframework.boot.webmvc.error.ErrorAttributes",
            "org.springframework.boot.webmvc.error.ErrorController");

    private static final List<String> REACTIVE_PARTS = List.of(
            "org.springframework.boot.web.reactive.error.ErrorAttributes",
            "org.springframework.boot.webflux.error.ErrorAttributes",
            "org.springframework.web.server.WebExceptionHandler");

    private OwnErrorPage() {}

    /** Returns whether any bean behind the page is of a class that is not Boot's. */
    public static boolean isIn(ListableBeanFactory beans) {
        return anyIsOwn(SERVLET_PARTS, beans);
    }

    /** The same for WebFlux, where a handler of any order may be what answers. */
    public static boolean isInReactive(ListableBeanFactory beans) {
        return anyIsOwn(REACTIVE_PARTS, beans);
    }

    private static boolean anyIsOwn(List<String> parts, ListableBeanFactory beans) {
        ClassLoader loader = OwnErrorPage.class.getClassLoader();
        return parts.stream()
                .filter(name -> ClassUtils.isPresent(name, loader))
                .flatMap(name -> beans.getBeanProvider(ClassUtils.resolveClassName(name, loader)).stream())
                .anyMatch(bean -> !STOCK.matcher(bean.getClass().getName()).lookingAt());
    }
}
