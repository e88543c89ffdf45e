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
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.support.RequestContextUtils;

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

    /** What the application has put around its handlers. */
    private record Onlookers(List<String> filterPatterns, boolean intercept) {
        boolean filter(HttpServletRequest request) {
            for (String pattern : filterPatterns) {
                if (matches(
                        pattern, request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), ""))) {
                    return true;
                }
            }
            return false;
        }
    }

    private ContentLength() {}

    static void offer(ServletServerHttpResponse message, long length) throws IOException {
        HttpServletResponse response = message.getServletResponse();
        // Spring 7 leaves a short response open to the interceptors. The container then adds the length itself.
        boolean staysOpen = !(message.getBody() instanceof ServletOutputStream) && length < response.getBufferSize();
        if (!response.containsHeader(HttpHeaders.TRANSFER_ENCODING)
                && !isWrapped(response)
                && RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes) {
            Onlookers onlookers = onlookers(attributes.getRequest());
            if (!onlookers.filter(attributes.getRequest()) && !(staysOpen && onlookers.intercept())) {
                response.setContentLengthLong(length);
            }
        }
    }

    private static boolean isWrapped(ServletResponse response) {
        return response instanceof ServletResponseWrapper wrapper
                && (!wrapper.getClass().getPackageName().equals(PASSIVE_WRAPPERS) || isWrapped(wrapper.getResponse()));
    }

    private static Onlookers onlookers(HttpServletRequest request) {
        ServletContext context = request.getServletContext();
        if (context.getAttribute(ATTRIBUTE) instanceof Onlookers known) {
            return known;
        }
        Onlookers found = new Onlookers(patternsOfActiveFilters(context), hasOwnInterceptors(request));
        context.setAttribute(ATTRIBUTE, found);
        return found;
    }

    private static boolean hasOwnInterceptors(HttpServletRequest request) {
        WebApplicationContext application = RequestContextUtils.findWebApplicationContext(request);
        return application != null
                && application.getBeanProvider(AbstractHandlerMapping.class).stream()
                        .flatMap(mapping -> Stream.ofNullable(mapping.getAdaptedInterceptors()))
                        .flatMap(Stream::of)
                        .map(each -> each instanceof MappedInterceptor mapped ? mapped.getInterceptor() : each)
                        .anyMatch(each -> !each.getClass().getName().startsWith("org.springframework."));
    }

    private static List<String> patternsOfActiveFilters(ServletContext context) {
        List<String> patterns = new ArrayList<>();
        for (FilterRegistration filter : context.getFilterRegistrations().values()) {
            if (PASSIVE_FILTERS.stream().noneMatch(String.valueOf(filter.getClassName())::startsWith)
                    || filter.getClassName().contains("DelegatingFilterProxy")) {
                patterns.addAll(
                        filter.getServletNameMappings().isEmpty() ? filter.getUrlPatternMappings() : List.of("/*"));
            }
        }
        return patterns;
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
