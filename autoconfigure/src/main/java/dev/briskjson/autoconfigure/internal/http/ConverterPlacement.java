package dev.briskjson.autoconfigure.internal.http;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.ScopeNotActiveException;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Puts our converter where Jackson's stands, or where there is no JSON converter at all. */
public final class ConverterPlacement {
    private static final Log LOG = LogFactory.getLog(ConverterPlacement.class);

    private final @Nullable StockConverters jackson;
    private final Supplier<JsonBodies> bodies;

    /** Whether the application has named the JSON library for Spring MVC. */
    private final boolean hasPreference;

    private volatile boolean otherLibraryServes;

    /** A body that any general JSON converter takes. */
    private record Probe() {}

    /** The bodies are fetched on first use, because the serializer's beans may need an HTTP client. */
    public ConverterPlacement(@Nullable StockConverters jackson, Supplier<JsonBodies> bodies, boolean hasPreference) {
        this.jackson = jackson;
        this.hasPreference = hasPreference;
        this.bodies = SingletonSupplier.of(bodies);
    }

    /** Returns what serves the bodies, for the reactive codecs to share. */
    public Supplier<JsonBodies> bodies() {
        return bodies;
    }

    /** Returns a new converter for these bodies. Beside Jackson it is a subclass of Spring's, to which views and advice apply. */
    public HttpMessageConverter<Object> converterWith(JsonBodies chosen) {
        return jackson != null ? jackson.create(() -> chosen) : new PlainJsonConverter(() -> chosen, true);
    }

    /** Returns ours if this is Jackson's stock converter, and any other as it is. */
    public HttpMessageConverter<?> replace(HttpMessageConverter<?> converter) {
        return jackson != null && jackson.isStock(converter)
                ? jackson.inPlaceOf(converter, bodies)
                : isUnchosenGson(converter) ? GsonRules.addedTo(converter, bodies) : converter;
    }

    /** Without Jackson, Spring takes Gson if any library has brought it along. */
    private boolean isUnchosenGson(HttpMessageConverter<?> converter) {
        return jackson == null
                && !hasPreference
                && converter
                        .getClass()
                        .getName()
                        .equals("org.springframework.http.converter.json.GsonHttpMessageConverter");
    }

    /** Returns what should be the JSON converter in a list like this, or null if the list is right as it is. */
    public @Nullable HttpMessageConverter<?> jsonConverterFor(List<HttpMessageConverter<?>> converters) {
        int index = indexOfGeneral(converters);
        if (index < 0) {
            return converters.stream().anyMatch(ConverterPlacement::isKotlins)
                    ? null
                    : new PlainJsonConverter(bodies, false);
        }
        HttpMessageConverter<?> general = converters.get(index);
        return jackson != null && jackson.isStock(general)
                ? jackson.inPlaceOfDefault(general, bodies)
                : isUnchosenGson(general) ? GsonRules.addedTo(general, bodies) : null;
    }

    /** Changes a list, and the one for the parts of a multipart body, and returns whether there was anything to do. */
    public boolean placeIn(List<HttpMessageConverter<?>> converters) {
        HttpMessageConverter<?> ours = jsonConverterFor(converters);
        if (ours == null) {
            return false;
        }
        int index = indexOfGeneral(converters);
        if (index >= 0) {
            converters.set(index, ours);
        } else {
            converters.add(ours);
        }
        converters.forEach(this::placeAmongParts);
        return true;
    }

    /** Spring HATEOAS registers its mappers only with a converter of exactly Spring's class, so one stands behind ours. */
    public boolean addTwinForHateoas(List<HttpMessageConverter<?>> converters) {
        if (jackson == null
                || !ClassUtils.isPresent(
                        "org.springframework.hateoas.RepresentationModel",
                        getClass().getClassLoader())) {
            return false;
        }
        int index = indexOfGeneral(converters);
        if (index < 0
                || !(converters.get(index) instanceof BriskConverter)
                || !jackson.isJacksons(converters.get(index))) {
            return false;
        }
        converters.add(index + 1, jackson.twinOf(converters.get(index)));
        return true;
    }

    /** Takes a last look at Spring MVC's list, once the application has changed it, and says if it is not ours. */
    public void settleForServer(List<HttpMessageConverter<?>> converters) {
        int index = indexOfGeneral(converters);
        if (index < 0) {
            otherLibraryServes = converters.stream().anyMatch(ConverterPlacement::isKotlins);
            return;
        }
        HttpMessageConverter<?> general = replace(converters.get(index));
        converters.set(index, general);
        if (!(general instanceof BriskConverter)) {
            otherLibraryServes = jackson == null || !jackson.isJacksons(general);
            LOG.warn(
                    "Spring MVC's JSON goes through " + general.getClass().getName() + " and not through Brisk JSON,"
                            + (isUnchosenGson(general)
                                    ? " because Gson is on the class path and Jackson is not. Brisk JSON serves only the classes that have its annotations, contracts or converters. To have Brisk JSON serve every class, exclude Gson or add Jackson. To have Gson serve every class, set spring.http.converters.preferred-json-mapper=gson."
                                    : otherLibraryServes
                                            ? " because the application chose that library."
                                            : " because the application sets up that converter itself, or uses @EnableWebMvc."));
        }
    }

    /** Returns whether the application chose Gson or the like, so that nothing of ours belongs in Spring MVC. */
    public boolean otherLibraryServes() {
        return otherLibraryServes;
    }

    private int indexOfGeneral(List<HttpMessageConverter<?>> converters) {
        for (int i = 0; i < converters.size(); i++) {
            HttpMessageConverter<?> converter = converters.get(i);
            // Asking these would build the serializer, and have Jackson fill its caches, before the application is
            // ready.
            boolean known = converter instanceof BriskConverter || (jackson != null && jackson.isStock(converter));
            if (known || takesAnyClass(converter)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean takesAnyClass(HttpMessageConverter<?> converter) {
        try {
            return converter.canWrite(Probe.class, MediaType.APPLICATION_JSON);
        } catch (ScopeNotActiveException hasAMapperForEachRequest) {
            return true;
        }
    }

    /** Only Boot 3 gets here, and its form converter has methods that later ones lack. */
    private void placeAmongParts(HttpMessageConverter<?> converter) {
        Method getter = ReflectionUtils.findMethod(converter.getClass(), "getPartConverters");
        Method setter = ReflectionUtils.findMethod(converter.getClass(), "setPartConverters", List.class);
        if (getter != null
                && setter != null
                && ReflectionUtils.invokeMethod(getter, converter) instanceof List<?> old) {
            List<HttpMessageConverter<?>> parts = new ArrayList<>();
            old.forEach(part -> parts.add((HttpMessageConverter<?>) part));
            placeIn(parts);
            ReflectionUtils.invokeMethod(setter, converter, parts);
        }
    }

    /** Kotlin's converter takes only the classes that were marked for it. */
    public static boolean isKotlins(Object converter) {
        return converter.getClass().getSimpleName().startsWith("KotlinSerializationJson");
    }
}
