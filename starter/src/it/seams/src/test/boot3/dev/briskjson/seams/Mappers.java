package dev.briskjson.seams;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.SerializerFactoryConfig;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerFactory;
import com.fasterxml.jackson.databind.ser.SerializerFactory;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.hibernate6.Hibernate6Module;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mockito.Mockito;
import org.springframework.boot.autoconfigure.http.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.annotation.RequestScope;

/** Mappers of this line's Jackson, and the application's code that runs in them. */
final class Mappers {
    static final Class<?>[] AUTO_CONFIGURATIONS = {
        JacksonAutoConfiguration.class, HttpMessageConvertersAutoConfiguration.class, WebMvcAutoConfiguration.class
    };

    private Mappers() {}

    /** Each is a state of the mapper that no property shows. */
    static Map<String, UnaryOperator<WebApplicationContextRunner>> states() {
        Map<String, UnaryOperator<WebApplicationContextRunner>> states = new LinkedHashMap<>();
        states.put(
                "strings are not made of integers",
                with(builder -> builder.withCoercionConfig(
                        String.class, rule -> rule.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail))));
        states.put(
                "text is not made of integers",
                with(builder -> builder.withCoercionConfig(
                        LogicalType.Textual,
                        rule -> rule.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail))));
        states.put(
                "an integer in quotes is null",
                with(builder -> builder.withCoercionConfig(
                        LogicalType.Integer,
                        rule -> rule.setCoercion(CoercionInputShape.String, CoercionAction.AsNull))));
        states.put(
                "an empty string is an empty list",
                with(builder -> builder.withCoercionConfig(
                        LogicalType.Collection,
                        rule -> rule.setCoercion(CoercionInputShape.EmptyString, CoercionAction.AsEmpty))));
        states.put(
                "an empty array is no map",
                with(builder -> builder.withCoercionConfig(
                        LogicalType.Map,
                        rule -> rule.setCoercion(CoercionInputShape.EmptyArray, CoercionAction.AsNull))));
        states.put("a Base64 variant", with(builder -> builder.defaultBase64Variant(Base64Variants.MODIFIED_FOR_URL)));
        states.put(
                "a serializer for null keys",
                runner -> runner.withBean(JsonMapper.class, () -> {
                    JsonMapper mapper = plain(new JsonFactory()).build();
                    mapper.getSerializerProvider().setNullKeySerializer(new Keys());
                    return mapper;
                }));
        states.put("a serializer factory", with(builder -> builder.serializerFactory(new Shouting(null))));
        states.put(
                "a key serializer for an enum",
                with(builder -> builder.addModule(new SimpleModule().addKeySerializer(Card.State.class, new Keys()))));
        states.put(
                "a default constant",
                with(builder -> builder.enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)));
        states.put(
                "unknown constants as null",
                with(builder -> builder.enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)));
        states.put(
                "default typing",
                with(builder -> builder.activateDefaultTyping(
                        BasicPolymorphicTypeValidator.builder()
                                .allowIfBaseType(Object.class)
                                .build(),
                        ObjectMapper.DefaultTyping.NON_FINAL)));
        states.put("a serializer that masks by name", masking());
        states.put(
                "a quote character",
                runner -> runner.withBean(
                        JsonMapper.class,
                        () -> plain(new JsonFactoryBuilder().quoteChar('`').build())
                                .build()));
        states.put(
                "no date format",
                runner -> runner.withBean(JsonMapper.class, () -> {
                    JsonMapper mapper = plain(new JsonFactory()).build();
                    mapper.setDateFormat(null);
                    return mapper;
                }));
        states.put(
                "a subclass that cannot be copied",
                runner -> runner.withBean(ObjectMapper.class, () -> new ObjectMapper() {}));
        return states;
    }

    static UnaryOperator<WebApplicationContextRunner> masking() {
        return with(builder -> builder.addModule(new SimpleModule().addSerializer(String.class, new Masking())));
    }

    static UnaryOperator<WebApplicationContextRunner> hibernate() {
        return with(builder -> builder.addModule(new Hibernate6Module()));
    }

    static UnaryOperator<WebApplicationContextRunner> scoped() {
        return runner -> runner.withUserConfiguration(Scoped.class);
    }

    static UnaryOperator<WebApplicationContextRunner> mocked() {
        return runner -> runner.withBean(JsonMapper.class, () -> Mockito.mock(JsonMapper.class));
    }

    private static UnaryOperator<WebApplicationContextRunner> with(Consumer<JsonMapper.Builder> change) {
        return runner -> runner.withBean(JsonMapper.class, () -> {
            JsonMapper.Builder builder = plain(new JsonFactory());
            change.accept(builder);
            return builder.build();
        });
    }

    private static JsonMapper.Builder plain(JsonFactory factory) {
        return JsonMapper.builder(factory).disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    static String writtenByBoots(Site site, Object value) throws IOException {
        return site.bean(ObjectMapper.class).writeValueAsString(value).replace('"', '\'');
    }

    static <T> T updatedByBoots(Site site, T value, String json) throws IOException {
        return site.bean(ObjectMapper.class).readerForUpdating(value).readValue(json.replace('\'', '"'));
    }

    static <T> T readByADiscoveringMapper(String json, Class<T> type) throws IOException {
        return JsonMapper.builder().findAndAddModules().build().readValue(json.replace('\'', '"'), type);
    }

    static class Scoped {
        @Bean
        @RequestScope
        JsonMapper mapper() {
            return new JsonMapper();
        }
    }

    /** Writes where it is: the path, and the classes of the objects around it. It masks a member of one name. */
    static final class Masking extends JsonSerializer<String> {
        @Override
        public void serialize(String text, JsonGenerator out, SerializerProvider context) throws IOException {
            out.writeString(
                    "pin".equals(out.getOutputContext().getCurrentName())
                            ? "***"
                            : text + placeOf(out.getOutputContext(), text.equals("?")));
        }
    }

    /** Reads where it is, in the same way. */
    static final class Placing extends JsonDeserializer<String> {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return placeOf(in.getParsingContext(), true);
        }
    }

    static final class Refusing extends JsonDeserializer<String> {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) throws IOException {
            throw JsonMappingException.from(in, "chat not found");
        }
    }

    private static String placeOf(JsonStreamContext context, boolean wanted) {
        StringBuilder place = new StringBuilder(context.pathAsPointer().toString());
        for (JsonStreamContext each = context; each != null; each = each.getParent()) {
            if (each.inObject() && each.getCurrentValue() != null && !(each.getCurrentValue() instanceof Map<?, ?>)) {
                place.append(' ').append(each.getCurrentValue().getClass().getSimpleName());
            }
        }
        return wanted ? place.toString() : "";
    }

    static final class Leaf {
        @JsonDeserialize(using = Placing.class)
        public String placeHere = "?";
    }

    /** Jackson serves all members but one. */
    @JsonPropertyOrder({"a", "pin", "own", "b", "c"})
    static final class Row {
        @JsonDeserialize(using = Placing.class)
        @JsonSerialize(using = Masking.class)
        @JsonAlias("first")
        public String a = "?";

        @JsonDeserialize(using = Placing.class)
        @JsonSerialize(using = Masking.class)
        public String pin = "?";

        public int own;

        @JsonDeserialize(using = Placing.class)
        @JsonSerialize(using = Masking.class)
        public String b = "?";

        @JsonDeserialize(using = Placing.class)
        @JsonSerialize(using = Masking.class)
        private String c = "?";

        public String getC() {
            if (own < 0) {
                throw new IllegalStateException("no value");
            }
            return c;
        }
    }

    record Chat(@JsonDeserialize(using = Refusing.class) String id) {}

    static final class Keys extends JsonSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
            out.writeFieldName("key of " + key);
        }
    }

    @SuppressWarnings("serial")
    static final class Shouting extends BeanSerializerFactory {
        Shouting(SerializerFactoryConfig config) {
            super(config);
        }

        @Override
        public SerializerFactory withConfig(SerializerFactoryConfig config) {
            return new Shouting(config);
        }

        @Override
        protected List<BeanPropertyWriter> filterBeanProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            properties.removeIf(property -> property.getName().equals("pin"));
            return super.filterBeanProperties(config, bean, properties);
        }
    }

    /** Changes the factory of a mapper that is in use, and returns whether this Jackson allows that. */
    @SuppressWarnings("serial")
    static boolean escapeLater(Site site) {
        int[] escapes = CharacterEscapes.standardAsciiEscapesForJSON();
        escapes['<'] = CharacterEscapes.ESCAPE_STANDARD;
        site.bean(ObjectMapper.class).getFactory().setCharacterEscapes(new CharacterEscapes() {
            @Override
            public int[] getEscapeCodesForAscii() {
                return escapes;
            }

            @Override
            public SerializableString getEscapeSequence(int character) {
                return null;
            }
        });
        return true;
    }
}
