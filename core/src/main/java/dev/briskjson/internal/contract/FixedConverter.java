package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;

/** The factory that stands for one converter, which an annotation or a customizer has put on a type or member. */
public final class FixedConverter implements JsonConverterFactory {
    private final JsonConverter<?> converter;

    FixedConverter(JsonConverter<?> converter) {
        this.converter = converter;
    }

    /** Returns the factory for what {@code @JsonConvert} names on {@code subject}. */
    public static JsonConverterFactory named(JsonConvert annotation, String subject) {
        Class<?> named = annotation.value();
        if (JsonConverterFactory.class.isAssignableFrom(named)) {
            return (JsonConverterFactory) Definitions.instantiate(named);
        }
        if (JsonConverter.class.isAssignableFrom(named)) {
            return new FixedConverter((JsonConverter<?>) Definitions.instantiate(named));
        }
        throw Definitions.error(
                subject, "@JsonConvert names " + named.getName() + "; name a JsonConverter or a JsonConverterFactory");
    }

    @Override
    public JsonConverter<?> create(Type type, ConverterContext context) {
        Class<?> converted = Types.raw(Types.argument(converter.getClass(), JsonConverter.class, 0));
        Class<?> wanted = Types.boxed(context.rawType());
        if (!converted.isAssignableFrom(wanted) && !wanted.isAssignableFrom(converted)) {
            throw Definitions.error(
                    converter.getClass().getName(),
                    "converts " + converted.getName() + ", not " + type.getTypeName()
                            + "; use the converter on the type that it converts, or register it with the serializer to reach the elements of collections");
        }
        return converter;
    }
}
