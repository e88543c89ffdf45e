package dev.briskjson.mvc.converters;

import java.util.List;
import java.util.function.Consumer;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application's change to the server's finished list of converters. */
public abstract class ConverterListEdit implements WebMvcConfigurer {
    private final Consumer<List<HttpMessageConverter<?>>> edit;

    protected ConverterListEdit(Consumer<List<HttpMessageConverter<?>>> edit) {
        this.edit = edit;
    }

    @Override
    @SuppressWarnings("removal") // The only hook that both lines have.
    public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        edit.accept(converters);
    }
}
