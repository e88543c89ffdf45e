package dev.briskjson.seams;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mockito.Mockito;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.web.context.annotation.RequestScope;
import tools.jackson.core.Base64Variants;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.SerializerFactoryConfig;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.BeanSerializerFactory;
import tools.jackson.databind.ser.SerializerFactory;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.datatype.hibernate7.Hibernate7Module;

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
                with(builder -> builder.addModule(new SimpleModule().setDefaultNullKeySerializer(new Keys()))));
        states.put("a serializer factory", with(builder -> builder.serializerFactory(new Shouting(null))));
        states.put(
                "a key serializer for an enum",
                with(builder -> builder.addModule(new SimpleModule().addKeySerializer(Card.State.class, new Keys()))));
        states.put(
                "a default constant",
                with(builder -> builder.enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)));
        states.put(
                "unknown constants as null",
                with(builder -> builder.enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)));
        states.put(
                "default typing",
                with(builder -> builder.activateDefaultTyping(
                        BasicPolymorphicTypeValidator.builder()
                                .allowIfBaseType(Object.class)
                                .build(),
                        DefaultTyping.NON_FINAL)));
        states.put("a serializer that masks by name", masking());
        states.put(
                "a quote character",
                runner -> runner.withBean(
                        JsonMapper.class,
                        () -> plain(new JsonFactoryBuilder().quoteChar('`').build())
                                .build()));

        return states;
    }

    static UnaryOperator<WebApplicationContextRunner> masking() {
        return with(builder -> builder.addModule(new SimpleModule().addSerializer(String.class, new Masking())));
    }

    static UnaryOperator<WebApplicationContextRunner> hibernate() {
        return with(builder -> builder.addModule(new Hibernate7Module()));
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

    static String writtenByBoots(Site site, Object value) {
        return site.bean(ObjectMapper.class).writeValueAsString(value).replace('"', '\'');
    }

    static <T> T updatedByBoots(Site site, T value, String json) {
        return site.bean(ObjectMapper.class).readerForUpdating(value).readValue(json.replace('\'', '"'));
    }

    static <T> T readByADiscoveringMapper(String json, Class<T> type) {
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
    static final class Masking extends ValueSerializer<String> {
        @Override
        public void serialize(String text, JsonGenerator out, SerializationContext context) {
            out.writeString(
                    "pin".equals(out.streamWriteContext().currentName())
                            ? "***"
                            : text + placeOf(out.streamWriteContext(), text.equals("?")));
        }
    }

    /** Reads where it is, in the same way. */
    static final class Placing extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) {
            return placeOf(in.streamReadContext(), true);
        }
    }

    static final class Refusing extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser in, DeserializationContext context) {
            throw DatabindException.from(in, "chat not found");
        }
    }

    private static String placeOf(TokenStreamContext context, boolean wanted) {
        StringBuilder place = new StringBuilder(context.pathAsPointer().toString());
        for (TokenStreamContext each = context; each != null; each = each.getParent()) {
            if (each.inObject() && each.currentValue() != null && !(each.currentValue() instanceof Map<?, ?>)) {
                place.append(' ').append(each.currentValue().getClass().getSimpleName());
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

    static final class Keys extends ValueSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            out.writeName("key of " + key);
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
                SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
            properties.removeIf(property -> property.getName().equals("pin"));
            return super.filterBeanProperties(config, bean, properties);
        }
    }

    /** A mapper of this Jackson cannot be changed. */
    static boolean escapeLater(Site site) {
        return false;
    }
}
