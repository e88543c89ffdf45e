package dev.briskjson.autoconfigure.internal.mvc;

import java.util.List;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Finds out whether the application has shaped Boot's error page, which is where an unreadable body ends on stock Boot. */
public final class OwnErrorPage {
    /** Each line of Boot has them in another package. */
    private static final List<String> PARTS = List.of(
            "org.springframework.boot.web.servlet.error.ErrorAttributes",
            "org.springframework.boot.web.servlet.error.ErrorController",
            "org.springframework.boot.webmvc.error.ErrorAttributes",
            "org.springframework.boot.webmvc.error.ErrorController");

    private OwnErrorPage() {}

    /** Returns whether any bean behind the page is of a class that is not Boot's. */
    public static boolean isIn(ListableBeanFactory beans) {
        ClassLoader loader = OwnErrorPage.class.getClassLoader();
        return PARTS.stream()
                .filter(name -> ClassUtils.isPresent(name, loader))
                .flatMap(name -> beans.getBeanProvider(ClassUtils.resolveClassName(name, loader)).stream())
                .anyMatch(bean -> !bean.getClass().getName().startsWith("org.springframework.boot."));
    }
}
