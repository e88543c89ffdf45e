package dev.briskjson.mvc.filters;

import dev.briskjson.mvc.model.ItemEndpoints;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.ContentCachingRequestWrapper;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Ordinary endpoints under {@code /<filter's name>/}, with that filter around them. */
@RestController
@RequestMapping("/{filter}")
public class FilteredApplication extends ItemEndpoints {
    private interface HttpFiltering {
        void apply(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
                throws IOException, ServletException;
    }

    @Bean
    FilterRegistrationBean<Filter> envelope() {
        return under("envelope", (request, response, chain) -> {
            CapturingResponse captured = new CapturingResponse(response);
            chain.doFilter(request, captured);
            writeEnvelope(captured.body(), response);
        });
    }

    @Bean
    FilterRegistrationBean<Filter> gzip() {
        return under("gzip", (request, response, chain) -> {
            CapturingResponse captured = new CapturingResponse(response);
            response.setHeader("Content-Encoding", "gzip");
            chain.doFilter(request, captured);
            try (OutputStream zipped = new GZIPOutputStream(response.getOutputStream())) {
                zipped.write(captured.body());
            }
        });
    }

    @Bean
    FilterRegistrationBean<Filter> caching() {
        return under("caching", (request, response, chain) -> {
            ContentCachingResponseWrapper cached = new ContentCachingResponseWrapper(response);
            chain.doFilter(request, cached);
            response.setIntHeader("X-Size", cached.getContentSize());
            cached.copyBodyToResponse();
        });
    }

    @Bean
    FilterRegistrationBean<Filter> cachingEnvelope() {
        return under("caching-envelope", (request, response, chain) -> {
            ContentCachingResponseWrapper cached = new ContentCachingResponseWrapper(response);
            chain.doFilter(request, cached);
            writeEnvelope(cached.getContentAsByteArray(), response);
        });
    }

    @Bean
    FilterRegistrationBean<Filter> etag() {
        return under("etag", new ShallowEtagHeaderFilter()::doFilter);
    }

    @Bean
    FilterRegistrationBean<Filter> lateHeader() {
        return under("late-header", (request, response, chain) -> {
            chain.doFilter(request, response);
            response.setHeader("X-Late", "yes");
        });
    }

    @Bean
    FilterRegistrationBean<Filter> lateStatus() {
        return under("late-status", (request, response, chain) -> {
            chain.doFilter(request, response);
            if (!response.isCommitted()) {
                response.setStatus(202);
            }
        });
    }

    @Bean
    FilterRegistrationBean<Filter> trailer() {
        return under("trailer", (request, response, chain) -> {
            chain.doFilter(request, response);
            response.getOutputStream().print("\nthe end");
        });
    }

    @Bean
    FilterRegistrationBean<Filter> preamble() {
        return under("preamble", (request, response, chain) -> {
            response.getOutputStream().print("while(1);\n");
            chain.doFilter(request, response);
        });
    }

    @Bean
    FilterRegistrationBean<Filter> requestLog() {
        return under("request-log", (request, response, chain) -> {
            ContentCachingRequestWrapper cachedRequest = new ContentCachingRequestWrapper(request, 1024);
            ContentCachingResponseWrapper cachedResponse = new ContentCachingResponseWrapper(response);
            chain.doFilter(cachedRequest, cachedResponse);
            response.setHeader("X-Request", new String(cachedRequest.getContentAsByteArray(), StandardCharsets.UTF_8));
            cachedResponse.copyBodyToResponse();
        });
    }

    private static void writeEnvelope(byte[] body, HttpServletResponse response) throws IOException {
        ServletOutputStream out = response.getOutputStream();
        out.print("{\"data\":");
        out.write(body);
        out.print("}");
    }

    private static FilterRegistrationBean<Filter> under(String name, HttpFiltering filtering) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) ->
                filtering.apply((HttpServletRequest) request, (HttpServletResponse) response, chain));
        registration.setName(name);
        registration.addUrlPatterns("/" + name + "/*");
        return registration;
    }
}
