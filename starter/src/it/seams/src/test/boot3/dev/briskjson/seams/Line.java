package dev.briskjson.seams;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.datatype.guava.GuavaModule;
import java.io.IOException;
import java.util.List;
import org.openapitools.jackson.nullable.JsonNullableModule;
import org.springframework.boot.autoconfigure.jackson.Jackson2ObjectMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What needs the classes of this line's Jackson. */
final class Line {
    private Line() {}

    @Configuration(proxyBeanMethods = false)
    static class Modules {
        @Bean
        GuavaModule guava() {
            return new GuavaModule();
        }

        @Bean
        JsonNullableModule nullable() {
            return new JsonNullableModule();
        }

        @Bean
        Jackson2ObjectMapperBuilderCustomizer filters() {
            return builder -> builder.filters(new SimpleFilterProvider()
                    .addFilter("all", SimpleBeanPropertyFilter.serializeAll())
                    .addFilter("noCardNumber", SimpleBeanPropertyFilter.serializeAllExcept("cardNumber")));
        }
    }

    @JsonSerialize(using = ByHand.Writer.class)
    @JsonDeserialize(using = ByHand.Reader.class)
    record ByHand(Card card) {
        static final class Writer extends JsonSerializer<ByHand> {
            @Override
            public void serialize(ByHand value, JsonGenerator out, SerializerProvider context) throws IOException {
                out.writeStartArray();
                out.writePOJO(value.card());
                out.writeEndArray();
            }
        }

        static final class Reader extends JsonDeserializer<ByHand> {
            @Override
            public ByHand deserialize(JsonParser in, DeserializationContext context) throws IOException {
                in.nextToken();
                Card card = in.readValueAs(Card.class);
                in.nextToken();
                return new ByHand(card);
            }
        }
    }

    @JsonSerialize(using = ByTree.Writer.class)
    @JsonDeserialize(using = ByTree.Reader.class)
    record ByTree(Card card) {
        static final class Writer extends JsonSerializer<ByTree> {
            @Override
            public void serialize(ByTree value, JsonGenerator out, SerializerProvider context) throws IOException {
                out.writeTree(((ObjectMapper) out.getCodec()).valueToTree(value.card()));
            }
        }

        static final class Reader extends JsonDeserializer<ByTree> {
            @Override
            public ByTree deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return new ByTree(in.getCodec().treeToValue(in.readValueAsTree(), Card.class));
            }
        }
    }

    static final class CardWriter extends JsonSerializer<Card> {
        @Override
        public void serialize(Card card, JsonGenerator out, SerializerProvider context) throws IOException {
            context.defaultSerializeValue(card, out);
        }
    }

    static final class CardReader extends JsonDeserializer<Card> {
        @Override
        public Card deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return context.readValue(in, Card.class);
        }
    }

    record MemberByHand(
            @JsonSerialize(using = CardWriter.class) @JsonDeserialize(using = CardReader.class)
            Card card) {}

    record ElementsByHand(
            @JsonSerialize(contentUsing = CardWriter.class) @JsonDeserialize(contentUsing = CardReader.class)
            List<Card> cards) {}

    record AsSuperclass(@JsonSerialize(as = Card.class) Card card) {}

    record Converted(
            @JsonSerialize(converter = ToCard.class) ByHand held) {}

    static final class ToCard extends StdConverter<ByHand, Card> {
        @Override
        public Card convert(ByHand held) {
            return held.card();
        }
    }

    record Key(String text) {
        @Override
        public String toString() {
            return text;
        }
    }
}
