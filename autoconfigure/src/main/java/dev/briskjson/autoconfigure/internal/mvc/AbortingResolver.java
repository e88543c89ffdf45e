package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.BrokenResponseException;
import dev.briskjson.autoconfigure.internal.http.RefusedBody;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Method;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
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
        boolean broken = exception instanceof BrokenResponseException || RefusedBody.of(exception) != null;
        if (broken && response.isCommitted()) {
            closeUndertowsConnection(request);
            throw (RuntimeException) exception;
        }
        return null;
    }

    private static @Nullable Object call(@Nullable Object target, String getter) {
        Method method = target == null ? null : ReflectionUtils.findMethod(target.getClass(), getter);
        return method == null ? null : ReflectionUtils.invokeMethod(method, target);
    }

    /** Undertow ends a response in good order even after an exception. It is known by name, as it is seldom there. */
    private static void closeUndertowsConnection(ServletRequest request) {
        if (request instanceof ServletRequestWrapper wrapper) {
            closeUndertowsConnection(wrapper.getRequest());
        } else if (request.getClass().getName().startsWith("io.undertow.")
                && call(call(request, "getExchange"), "getConnection") instanceof Closeable connection) {
            try {
                connection.close();
            } catch (IOException e) {
                LogFactory.getLog(AbortingResolver.class).debug("The connection was closed already", e);
            }
        }
    }
}
