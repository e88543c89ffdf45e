package dev.briskjson.autoconfigure.internal.http;

import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;

/** Finds our place in a list of converters. */
public final class ConverterPlacement {
    private ConverterPlacement() {}

    /**
     * Inserts ours just before Spring's own JSON converter, which stays for what we decline. The converters for bytes,
     * strings and resources keep their priority, and so do those that the application or Spring Data put before them.
     */
    public static void insert(HttpMessageConverter<?> ours, List<HttpMessageConverter<?>> converters) {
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

    /** Kotlin's converter takes only the classes that were marked for it. */
    private static boolean isGeneralJsonConverter(HttpMessageConverter<?> converter) {
        return MediaType.APPLICATION_JSON.isPresentIn(converter.getSupportedMediaTypes())
                && !converter.getClass().getSimpleName().startsWith("KotlinSerialization");
    }
}
