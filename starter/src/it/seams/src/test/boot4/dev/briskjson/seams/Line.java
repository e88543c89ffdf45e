package dev.briskjson.seams;

import java.util.List;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;
import tools.jackson.databind.util.StdConverter;
import tools.jackson.datatype.guava.GuavaModule;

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
        JsonNullableJackson3Module nullable() {
            return new JsonNullableJackson3Module();
        }

        @Bean
        JsonMapperBuilderCustomizer filters() {
            return builder -> builder.filterProvider(new SimpleFilterProvider()
                    .addFilter("all", SimpleBeanPropertyFilter.serializeAll())
                    .addFilter("noCardNumber", SimpleBeanPropertyFilter.serializeAllExcept("cardNumber")));
        }
    }

    @JsonSerialize(using = ByHand.Writer.class)
    @JsonDeserialize(using = ByHand.Reader.class)
    record ByHand(Card card) {
        static final class Writer extends ValueSerializer<ByHand> {
            @Override
            public void serialize(ByHand value, JsonGenerator out, SerializationContext context) {
                out.writeStartArray();
                out.writePOJO(value.card());
                out.writeEndArray();
            }
        }

        static final class Reader extends ValueDeserializer<ByHand> {
            @Override
            public ByHand deserialize(JsonParser in, DeserializationContext context) {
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
        static final class Writer extends ValueSerializer<ByTree> {
            @Override
            public void serialize(ByTree value, JsonGenerator out, SerializationContext context) {
                out.writeTree(context.valueToTree(value.card()));
            }
        }

        static final class Reader extends ValueDeserializer<ByTree> {
            @Override
            public ByTree deserialize(JsonParser in, DeserializationContext context) {
                return new ByTree(context.readTreeAsValue(context.readTree(in), Card.class));
            }
        }
    }

    static final class CardWriter extends ValueSerializer<Card> {
        @Override
        public void serialize(Card card, JsonGenerator out, SerializationContext context) {
            context.writeValue(out, card);
        }
    }

    static final class CardReader extends ValueDeserializer<Card> {
        @Override
        public Card deserialize(JsonParser in, DeserializationContext context) {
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
