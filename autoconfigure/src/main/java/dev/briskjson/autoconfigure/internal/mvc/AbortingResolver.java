package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.BrokenResponseException;
import dev.briskjson.autoconfigure.internal.http.InvalidRequestBodyException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Throws a failure in mid-response past all other resolvers to the container, which then drops the connection. Any of
 * them that handled it would let the response end as if it were complete.
 */
public final class AbortingResolver implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        boolean broken =
                exception instanceof BrokenResponseException || exception instanceof InvalidRequestBodyException;
        if (broken && response.isCommitted()) {
            closeUndertowsConnection(request);
            throw (RuntimeException) exception;
        }
        return null;
    }

    /** Undertow ends a response in good order even after an exception. It is known by name, as it is seldom there. */
    private static void closeUndertowsConnection(ServletRequest request) {
        if (request instanceof ServletRequestWrapper wrapper) {
            closeUndertowsConnection(wrapper.getRequest());
        } else if (request.getClass().getName().startsWith("io.undertow.")
                && new BeanWrapperImpl(request).getPropertyValue("exchange.connection")
                        instanceof Closeable connection) {
            try {
                connection.close();
            } catch (IOException e) {
                LogFactory.getLog(AbortingResolver.class).debug("The connection was closed already", e);
            }
        }
    }
}
