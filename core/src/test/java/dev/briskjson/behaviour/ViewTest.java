package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.MemberView.Change;
import dev.briskjson.spi.TypeView.Form;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.value.Patch;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewTest {
    enum State {
        NEW,
        IN_PROGRESS
    }

    record Address(String city) {}

    record Code(@JsonValue String text) {}

    record Order<T>(
            @JsonRequired long orderId,
            @JsonName(value = "qty", aliases = "n") int quantity,
            @JsonIgnore String secret,
            @JsonEnumFormat(EnumFormat.NUMBER) List<State> states,
            @JsonFlatten(prefix = "to_") Address address,
            T note) {}

    @JsonPolymorphic(property = "kind")
    sealed interface Shape {}

    record Circle() implements Shape {}

    private final JsonSerializer json = JsonSerializer.of(JsonOptions.web().toBuilder()
            .propertyNaming(NamingPolicy.SNAKE_CASE)
            .enumNaming(NamingPolicy.KEBAB_CASE)
            .writeNumbersAsString(NumberQuoting.LONGS)
            .build());

    @Test
    void showsTheMembersAsDecided() {
        List<MemberView> members =
                json.view(new TypeRef<Order<UUID>>() {}.type()).members();
        assertThat(members)
                .extracting(MemberView::name)
                .containsExactly("order_id", "qty", "secret", "states", "to_", "note");
        assertThat(members)
                .filteredOn(MemberView::isRequired)
                .extracting(MemberView::javaName)
                .containsExactly("orderId");
        assertThat(members)
                .filteredOn(MemberView::isQuoted)
                .extracting(MemberView::javaName)
                .containsExactly("orderId");
        assertThat(members)
                .filteredOn(MemberView::isFlattened)
                .extracting(MemberView::javaName)
                .containsExactly("address");
        assertThat(members)
                .filteredOn(member -> !member.isRead() && !member.isWritten())
                .extracting(MemberView::javaName)
                .containsExactly("secret");
        assertThat(members.get(0).changes()).isEmpty();
        assertThat(members.get(1).changes()).containsExactly(Change.RENAMED);
        assertThat(members.get(1).aliases()).containsExactly("n");
        assertThat(members.get(3).spellings()).containsExactly("0", "1");
        assertThat(members.get(5).type()).isEqualTo(UUID.class);
    }

    @Test
    void showsEnumsAndFamilies() {
        assertThat(json.view(State.class).spellings()).containsExactly("\"new\"", "\"in-progress\"");
        assertThat(json.view(State.class).members())
                .extracting(MemberView::name)
                .containsExactly("new", "in-progress");
        assertThat(json.view(Shape.class).discriminator()).isEqualTo("kind");
        assertThat(json.view(Shape.class).subtypes()).isEqualTo(Map.of(Circle.class, "Circle"));
        assertThat(json.view(Address.class).discriminator()).isNull();
    }

    @Test
    void tellsTheFormsApart() {
        JsonSerializer own = json.toBuilder()
                .converter(Circle.class, new JsonConverter<>() {
                    @Override
                    public Circle read(JsonReader reader) {
                        return reader.readValue(Circle.class);
                    }

                    @Override
                    public void write(JsonWriter writer, Circle value) {
                        writer.writeValue(value);
                    }
                })
                .build();
        assertThat(Stream.of(Circle.class, UUID.class, Patch.class, State.class, Code.class, Address.class)
                        .map(type -> own.view(type).form()))
                .containsExactly(Form.CONVERTED, Form.BUILT_IN, Form.BUILT_IN, Form.ENUM, Form.VALUE, Form.OBJECT);
    }

    @Test
    void showsWhatACustomizerDid() throws NoSuchMethodException {
        JsonSerializer own = json.toBuilder()
                .contract(type -> {})
                .contract(
                        Address.class,
                        type -> type.member("city")
                                .writeIf(owner -> !((Address) owner).city().isEmpty()))
                .build();
        MemberView city = own.view(Address.class).member(Address.class.getMethod("city"));
        assertThat(city.changes()).containsExactly(Change.CONDITIONAL);
        assertThat(city.isWrittenFor(new Address("Oslo"))).isTrue();
        assertThat(city.isWrittenFor(new Address(""))).isFalse();
        assertThat(own.view(Address.class).isCustomized()).isTrue();
        assertThat(own.view(State.class).isCustomized()).isFalse();
    }
}
