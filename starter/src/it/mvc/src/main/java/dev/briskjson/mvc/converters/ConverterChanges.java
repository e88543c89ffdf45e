package dev.briskjson.mvc.converters;

import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Item;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.GsonHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** What applications do to Jackson's converter on either line. Each class is for an application of its own. */
public final class ConverterChanges {
    private ConverterChanges() {}

    public static class Prefix extends ConverterListEdit {
        Prefix() {
            super(converters -> JacksonLine.firstIn(converters).setPrefixJson(true));
        }
    }

    public static class MediaTypes extends ConverterListEdit {
        MediaTypes() {
            super(converters -> JacksonLine.firstIn(converters)
                    .setSupportedMediaTypes(List.of(MediaType.valueOf("text/x-item"), MediaType.APPLICATION_JSON)));
        }
    }

    public static class DefaultCharset extends ConverterListEdit {
        DefaultCharset() {
            super(converters -> JacksonLine.firstIn(converters).setDefaultCharset(StandardCharsets.UTF_16BE));
        }
    }

    public static class MapperForType extends ConverterListEdit {
        MapperForType() {
            super(converters -> JacksonLine.useSnakeCaseFor(Item.class, JacksonLine.firstIn(converters)));
        }
    }

    public static class Replaced extends ConverterListEdit {
        Replaced() {
            super(converters -> converters.replaceAll(
                    found -> JacksonLine.CONVERTER.isInstance(found) ? JacksonLine.snakeCaseConverter() : found));
        }
    }

    public static class Removed extends ConverterListEdit {
        Removed() {
            super(converters -> converters.removeIf(JacksonLine.CONVERTER::isInstance));
        }
    }

    public static class RemovedForGson extends ConverterListEdit {
        RemovedForGson() {
            super(converters -> {
                converters.removeIf(JacksonLine.CONVERTER::isInstance);
                converters.add(new GsonHttpMessageConverter());
            });
        }
    }

    public static class AddedFirst extends ConverterListEdit {
        AddedFirst() {
            super(converters -> converters.add(0, JacksonLine.snakeCaseConverter()));
        }
    }

    public static class AddedLast extends ConverterListEdit {
        AddedLast() {
            super(converters -> converters.add(JacksonLine.snakeCaseConverter()));
        }
    }

    /** The usual way to have a String written as JSON. */
    public static class MovedFirst extends ConverterListEdit {
        MovedFirst() {
            super(converters ->
                    converters.sort(Comparator.comparing(found -> !JacksonLine.CONVERTER.isInstance(found))));
        }
    }

    @EnableWebMvc
    public static class WithoutBootsSetUp {}
}
