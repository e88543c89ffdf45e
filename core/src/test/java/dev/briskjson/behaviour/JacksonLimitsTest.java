package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.NamingPolicy;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Where Jackson's annotations meet ours, and where they have no translation. */
class JacksonLimitsTest extends OnEveryEngine {
    record Raw(@JsonRawValue String text) {}

    record Custom(
            @JsonSerialize(using = ToStringSerializer.class) long id) {}

    record Viewed(@JsonView(Object.class) String text) {}

    record Content(
            @JsonInclude(content = JsonInclude.Include.NON_NULL)
            Map<String, String> map) {}

    record Filtered(@JsonIgnoreProperties("text") Raw inner) {}

    record Suffixed(@JsonUnwrapped(suffix = "_x") Raw inner) {}

    record UnwrapsRaw(@JsonUnwrapped Raw inner) {}

    record WeekYear(@JsonFormat(pattern = "YYYY-MM-dd") LocalDate day) {}

    record AsArray(
            @JsonFormat(shape = JsonFormat.Shape.ARRAY) LocalDate day) {}

    @JsonFormat(shape = JsonFormat.Shape.OBJECT)
    enum AsObject {
        ONE
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    record ByClass() {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY)
    record External() {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    sealed interface Deduced {}

    record Ignoring(int own, @JsonIgnore int shared) implements Deduced {}

    record Reading(int shared) implements Deduced {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    interface NoSubtypes {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    record Twice(String type) {}

    static class Shouting extends PropertyNamingStrategies.SnakeCaseStrategy {}

    @JsonNaming(Shouting.class)
    record OwnNaming(int value) {}

    record WallClock(
            @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm'Z'") OffsetDateTime at) {}

    static class Joined {
        @JsonProperty("day")
        @JsonFormat(pattern = "dd/MM/yyyy")
        public LocalDate getDate() {
            return LocalDate.EPOCH;
        }

        public void setDay(LocalDate day) {}
    }

    static final class Code {
        final String text;

        Code(String text) {
            this.text = text;
        }

        public static Code valueOf(String text) {
            return new Code(text.trim());
        }

        @JsonValue
        String text() {
            return text;
        }
    }

    enum DefaultAndCreator {
        @JsonEnumDefaultValue
        A;

        @JsonCreator
        static DefaultAndCreator of(String text) {
            return valueOf(text);
        }
    }

    @JsonIgnoreProperties("userName")
    record HidesInside(@JsonUnwrapped Account account) {}

    record Enclosing(@JsonProperty("r") List<Raw> raws) {}

    @Test
    void whatHasNoTranslationIsNamed() {
        JsonSerializer json = web();
        Map.ofEntries(
                        Map.entry(Raw.class, "Raw.text carries Jackson's @JsonRawValue"),
                        Map.entry(Custom.class, "@JsonSerialize(using = ToStringSerializer.class)"),
                        Map.entry(Viewed.class, "@JsonView"),
                        Map.entry(Content.class, "@JsonInclude(content = NON_NULL)"),
                        Map.entry(Filtered.class, "Filtered.inner carries Jackson's @JsonIgnoreProperties"),
                        Map.entry(Suffixed.class, "@JsonUnwrapped(suffix = _x)"),
                        Map.entry(UnwrapsRaw.class, "@JsonRawValue"),
                        Map.entry(WeekYear.class, "week-based year"),
                        Map.entry(AsArray.class, "@JsonFormat(shape = ARRAY) on java.time.LocalDate"),
                        Map.entry(AsObject.class, "@JsonFormat(shape = OBJECT)"),
                        Map.entry(ByClass.class, "@JsonTypeInfo(use = CLASS)"),
                        Map.entry(External.class, "@JsonTypeInfo(include = EXTERNAL_PROPERTY)"),
                        Map.entry(Deduced.class, "beside the unwrapped or ignored member"),
                        Map.entry(NoSubtypes.class, "without @JsonSubTypes"),
                        Map.entry(Twice.class, "also that of the discriminator"),
                        Map.entry(WallClock.class, "on java.time.OffsetDateTime"),
                        Map.entry(Joined.class, "@JsonFormat and shares its JSON name"),
                        Map.entry(Code.class, "beside a factory without @JsonCreator"),
                        Map.entry(DefaultAndCreator.class, "@JsonEnumDefaultValue beside a creator"),
                        Map.entry(HidesInside.class, "may reach into an unwrapped member"),
                        Map.entry(OwnNaming.class, "@JsonNaming(value = Shouting.class)"))
                .forEach((type, what) -> {
                    assertThatThrownBy(() -> json.serialize(null, type))
                            .isInstanceOf(JsonDefinitionException.class)
                            .hasMessageContaining(what);
                });
    }

    @Test
    void anObstacleBelongsToItsOwnClass() {

        assertThatThrownBy(() -> web().deserialize(json("{'r':[{}]}"), Enclosing.class))
                .hasMessage(Raw.class.getName()
                        + ".text carries Jackson's @JsonRawValue, which Brisk JSON does not translate; remove it, or register a converter\n\treached through "
                        + Enclosing.class.getName() + ".raws");
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    @dev.briskjson.annotation.JsonNaming(NamingPolicy.KEBAB_CASE)
    record Both(
            @JsonProperty("theirs") @JsonName("ours") int name,

            @dev.briskjson.annotation.JsonIgnore(when = dev.briskjson.annotation.JsonIgnore.When.NEVER)
            String keptNull,

            String dropped,

            @JsonFormat(pattern = "dd/MM/yyyy") @dev.briskjson.annotation.JsonFormat(pattern = "dd.MM.yyyy")
            LocalDate day) {}

    @Test
    void oursWinWhereBothStand() {
        assertRoundTrip(
                web(),
                new Both(1, null, null, LocalDate.of(2024, 3, 5)),
                "{'ours':1,'kept-null':null,'day':'05.03.2024'}");
    }

    @JsonIgnoreProperties("passwordHash")
    record Account(String userName, String passwordHash) {}

    @Test
    void aListedMemberStaysHiddenUnderAnyNamingPolicy() {
        assertThat(web(options -> options.propertyNaming(NamingPolicy.SNAKE_CASE))
                        .serialize(new Account("a", "h")))
                .isEqualTo(json("{'user_name':'a'}"));
    }
}
