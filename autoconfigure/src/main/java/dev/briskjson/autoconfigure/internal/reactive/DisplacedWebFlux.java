package dev.briskjson.autoconfigure.internal.reactive;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Says so when a servlet stack has started in an application that may have been written for WebFlux. */
public final class DisplacedWebFlux implements SmartInitializingSingleton {
    private static final Log LOG = LogFactory.getLog(DisplacedWebFlux.class);

    /** What only a reactive server runs. */
    private static final List<String> REACTIVE_BEANS = List.of(
            "org.springframework.web.server.WebFilter",
            "org.springframework.web.server.WebExceptionHandler",
            "org.springframework.web.reactive.config.WebFluxConfigurer",
            "org.springframework.web.reactive.function.server.RouterFunction",
            "org.springframework.security.web.server.SecurityWebFilterChain");

    private final ListableBeanFactory beans;
    private final boolean servletIsChosen;

    public DisplacedWebFlux(ListableBeanFactory beans, Environment environment) {
        this.beans = beans;
        servletIsChosen = environment.containsProperty("spring.main.web-application-type");
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (servletIsChosen) {
            return;
        }
        ClassLoader loader = getClass().getClassLoader();
        List<String> idle = REACTIVE_BEANS.stream()
                .filter(name -> ClassUtils.isPresent(name, loader))
                .flatMap(name ->
                        Stream.of(beans.getBeanNamesForType(ClassUtils.resolveClassName(name, loader), true, false)))
                .distinct()
                .toList();
        LOG.warn(
                "WebFlux is on the class path, but this application runs on servlets, which briskjson-spring-boot-starter brings along."
                        + (idle.isEmpty() ? "" : " These reactive beans are NOT running: " + idle + ".")
                        + " For a reactive application, replace that starter with briskjson-spring-boot-starter-webflux. If servlets are what you want, set spring.main.web-application-type=servlet.");
    }
}
