package dev.briskjson.autoconfigure.internal.http;

import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;

/** Finds our place in a list of converters. */
public final class ConverterPlacement {

    private static final Log LOG = LogFactory.getLog(ConverterPlacement.class);

    private final JacksonBodies.@Nullable Converters jackson;

    /** A body that any general JSON converter takes. */
    private record Probe() {}

    /** Creates the placement. {@code jackson} is null where there is none. */
    public ConverterPlacement(JacksonBodies.@Nullable Converters jackson) {
        this.jackson = jackson;
    }

    /**
     * Inserts ours just before Spring's own JSON converter, which stays for what we decline. The converters for bytes,
     * strings and resources keep their priority, and so do those that the application or Spring Data put before them.
     */
    public void insert(HttpMessageConverter<?> ours, List<HttpMessageConverter<?>> converters) {
        int index = 0;
        for (int i = 0; i < converters.size(); i++) {
            if (converters.get(i) instanceof ResourceHttpMessageConverter) {
                index = i + 1;
            }
        }
        while (index < converters.size() && !isGeneralJsonConverter(converters.get(index))) {
            index++;
        }
        converters.add(index, ours);
    }

    /** Inserts ours among the converters for the parts of a multipart body, whose Jackson is never the application's. */
    public void insertForParts(JsonMessageConverter ours, List<HttpMessageConverter<?>> parts) {
        insert(ours, parts);
        addJackson(ours, parts);
    }

    /**
     * Settles a finished list: ours steps back from a Jackson converter that the application made or changed, and
     * otherwise gets the one for whole bodies behind it.
     */
    public void settle(JsonMessageConverter ours, List<HttpMessageConverter<?>> converters) {
        int next = converters.indexOf(ours) + 1;
        if (jackson != null && next < converters.size() && jackson.isApplications(converters.get(next))) {
            converters.remove(ours);
        } else {
            addJackson(ours, converters);
        }
    }

    /** Warns if this list does not give ordinary bodies to us. */
    public void warnIfShadowed(List<HttpMessageConverter<?>> converters) {
        for (HttpMessageConverter<?> converter : converters) {
            if (converter instanceof JsonMessageConverter) {
                return;
            }
            if (converter.canWrite(Probe.class, MediaType.APPLICATION_JSON)) {
                LOG.warn("Spring MVC's JSON goes through "
                        + converter.getClass().getName() + " and not through Brisk JSON,"
                        + " because the application sets up that converter itself, or uses @EnableWebMvc.");
                return;
            }
        }
    }

    private void addJackson(JsonMessageConverter ours, List<HttpMessageConverter<?>> converters) {
        int next = converters.indexOf(ours) + 1;
        HttpMessageConverter<?> held = jackson != null && next < converters.size()
                ? jackson.before(converters.get(next), new JacksonBodies(ours))
                : null;
        if (held != null) {
            converters.add(next, held);
        }
    }

    /** Kotlin's converter takes only the classes that were marked for it. */
    private static boolean isGeneralJsonConverter(HttpMessageConverter<?> converter) {
        return MediaType.APPLICATION_JSON.isPresentIn(converter.getSupportedMediaTypes())
                && !converter.getClass().getSimpleName().startsWith("KotlinSerialization");
    }
}
