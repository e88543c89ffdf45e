package dev.briskjson.models;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;

/** Classes with annotations whose package depends on Jackson's version. */
final class DatabindModels {
    private DatabindModels() {}

    record Invoice(
            @JsonSerialize(using = ToStringSerializer.class) long id, String customer) {}

    @JsonDeserialize(using = ResourceDeserializer.class)
    interface Resource {}

    static class ResourceDeserializer extends JsonDeserializer<Resource> {
        @Override
        public Resource deserialize(JsonParser parser, DeserializationContext context) {
            throw new IllegalStateException("The class has switched this off");
        }
    }

    @JsonDeserialize(using = JsonDeserializer.None.class)
    static class Pod implements Resource {
        public String name = "web";
    }

    @JsonDeserialize(builder = Ping.Builder.class)
    static class Ping {
        public String getKind() {
            return "ping";
        }

        static class Builder {
            public Ping build() {
                return new Ping();
            }
        }
    }

    @JsonDeserialize(builder = Message.Builder.class)
    record Message(String text) {
        @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
        static class Builder {
            private String text;

            public Message build() {
                return new Message(text);
            }
        }
    }
}
