package dev.briskjson.autoconfigure.internal.http;

import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Declares the length of a finished response, unless that could be noticed. A container ends a response once the declared
 * length is written, so a filter could then add neither bytes nor headers, and a wrapper could not send more than it got.
 */
final class ContentLength {
    private static final String ATTRIBUTE = ContentLength.class.getName();

    /** The filters of Boot and the containers, none of which adds to a response after the handler. */
    private static final List<String> PASSIVE_FILTERS = List.of(
            "org.springframework.boot.",
            "org.springframework.web.filter.ServerHttpObservationFilter",
            "org.springframework.web.filter.CharacterEncodingFilter",
            "org.springframework.web.filter.CorsFilter",
            "org.apache.tomcat.",
            "org.eclipse.jetty.",
            "io.undertow.");

    /** Spring MVC wraps every response in one of these. */
    private static final String PASSIVE_WRAPPERS = "org.springframework.web.context.request.async";

    private ContentLength() {}

    static void offer(ServletServerHttpResponse message, long length) throws IOException {
        HttpServletResponse response = message.getServletResponse();
        // Where Spring does not flush, the container adds the length of a short body itself, once the filters are done.
        boolean flushes = message.getBody() instanceof ServletOutputStream;
        if ((flushes || length >= response.getBufferSize())
                && !response.containsHeader(HttpHeaders.TRANSFER_ENCODING)
                && !isWrapped(response)
                && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                && !isFiltered(attributes.getRequest())) {
            response.setContentLengthLong(length);
        }
    }

    private static boolean isWrapped(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper
                && (!wrapper.getClass().getPackageName().equals(PASSIVE_WRAPPERS) || isWrapped(wrapper.getResponse()));
    }

    private static boolean isFiltered(HttpServletRequest request) {
        ServletContext context = request.getServletContext();
        String[] patterns = context.getAttribute(ATTRIBUTE) instanceof String[] known ? known : null;
        if (patterns == null) {
            patterns = patternsOfActiveFilters(context);
            context.setAttribute(ATTRIBUTE, patterns);
        }
        for (String pattern : patterns) {
            if (matches(pattern, request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), ""))) {
                return true;
            }
        }
        return false;
    }

    private static String[] patternsOfActiveFilters(ServletContext context) {
        List<String> patterns = new ArrayList<>();
        for (FilterRegistration filter : context.getFilterRegistrations().values()) {
            if (PASSIVE_FILTERS.stream().noneMatch(String.valueOf(filter.getClassName())::startsWith)
                    || filter.getClassName().contains("DelegatingFilterProxy")) {
                patterns.addAll(
                        filter.getServletNameMappings().isEmpty() ? filter.getUrlPatternMappings() : List.of("/*"));
            }
        }
        return patterns.toArray(String[]::new);
    }

    /** Follows the servlet specification, and takes what containers read differently for a match. */
    private static boolean matches(String pattern, String path) {
        if (pattern.endsWith("*")) {
            return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
        }
        return pattern.startsWith("*")
                ? path.endsWith(pattern.substring(1))
                : pattern.length() < 2 || pattern.equals(path);
    }
}
