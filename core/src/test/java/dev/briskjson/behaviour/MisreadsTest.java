package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import java.beans.Transient;
import java.math.BigDecimal;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** Classes and input that invite a wrong guess. */
@SuppressWarnings({"JavaUtilDate", "UnusedVariable"})
class MisreadsTest extends OnEveryEngine {
    static class Member {
        private boolean admin;
        public String name;

        Member() {}

        public Member(boolean admin) {
            this.admin = admin;
        }
    }

    static class Stamped {
        private Clock clock;
        public long millis;

        Stamped() {}

        public Stamped(Clock clock) {
            this.clock = clock;
            millis = clock.millis();
        }
    }

    static class Account {
        private final String name;
        private final boolean admin;

        Account() {
            this(null, false);
        }

        public Account(String name, boolean admin) {
            this.name = name;
            this.admin = admin;
        }

        public String getName() {
            return name;
        }
    }

    static class Coin {
        private final long amount;

        Coin() {
            this(0);
        }

        public Coin(long amount) {
            this.amount = amount;
        }
    }

    @Test
    void inputSetsNoPrivateFieldThroughAConstructorThatNobodyChose() {
        assertThat(web().deserialize(json("{'admin':true}"), Member.class).admin)
                .isFalse();
        Account account = web().deserialize(json("{'name':'n','admin':true}"), Account.class);
        assertThat(account.name).isEqualTo("n");
        assertThat(account.admin).isFalse();
        assertThat(web().deserialize(
                                web().serialize(new Stamped(Clock.fixed(Instant.ofEpochMilli(5), ZoneOffset.UTC))),
                                Stamped.class)
                        .millis)
                .isEqualTo(5);
    }

    static class Guest {
        private final String name;

        @JsonIgnore
        private final String role;

        Guest() {
            this(null, "guest");
        }

        public Guest(String name, String role) {
            this.name = name;
            this.role = role;
        }

        public String getName() {
            return name;
        }
    }

    @Test
    void aHiddenArgumentKeepsWhatThePlainConstructorGivesIt() {
        Guest guest = web().deserialize(json("{'name':'n','role':'admin'}"), Guest.class);

        assertThat(List.of(guest.name, guest.role)).containsExactly("n", "guest");
    }

    record SignIn(
            String user,
            @JsonIgnore(when = JsonIgnore.When.WRITING) String password,
            @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void anotherSpellingOfAHiddenMemberIsNotWrittenBack() {
        for (String text : List.of(
                "{'user':'a','User':'b','password':'c','Password':'d'}",
                "{'User':'b','Password':'d','user':'a','password':'c'}")) {
            assertThat(web().serialize(web().deserialize(json(text), SignIn.class)))
                    .isEqualTo(json("{'user':'a','User':'b'}"));
        }
    }

    static class Quote {
        public int price = 1;

        boolean shouldSerializePrice() {
            return false;
        }
    }

    @Test
    void aConditionAloneIsSomethingThatOtherMappersAreToldOf() {
        assertThat(web().view(Quote.class).isCustomized()).isTrue();
    }

    @Test
    void aFinalFieldThatACustomizerBringsInStillReadsBack() {
        JsonSerializer json = web().toBuilder()
                .contract(Coin.class, type -> type.member("amount").include())
                .build();
        assertThat(json.deserialize(json.serialize(new Coin(5)), Coin.class).amount)
                .isEqualTo(5);
    }

    record Login(
            String user,
            @Transient String password,
            @Transient(false) int age) {}

    static class Session {
        private String token = "t";

        @Transient
        public String getToken() {
            return token;
        }

        public void setToken(String token) {
            this.token = token;
        }
    }

    @Test
    void aTransientMemberIsHidden() {
        assertThat(web().serialize(new Login("u", "p", 1))).isEqualTo(json("{'user':'u','age':1}"));
        assertThat(strict().deserialize(json("{'user':'u','password':'p','age':1}"), Login.class))
                .isEqualTo(new Login("u", null, 1));
        assertThat(web().serialize(new Session())).isEqualTo("{}");
        assertThat(web().deserialize(json("{'token':'x'}"), Session.class).token)
                .isEqualTo("t");
    }

    record Trade(@JsonName("E") long time, Trade next) {}

    record Open(String name, @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void theExactNameWinsEvenOverAValueOfAnotherType() {
        assertThat(web().deserialize(json("{'e':'fill','next':{'e':[],'E':6},'E':5}"), Trade.class))
                .isEqualTo(new Trade(5, new Trade(6, null)));
        assertThat(web().reader(json("{'e':'fill','E':5}")).readValue(Trade.class))
                .isEqualTo(new Trade(5, null));
        assertReadError(
                web(), "{'e':'fill'}", Trade.class, "expected an integer but found a string at $.e (line 1, column 6)");
        assertReadError(
                web(),
                "{'e':'fill','E':[]}",
                Trade.class,
                "expected an integer but found an array at $.E (line 1, column 17)");
    }

    @Test
    void aNameThatGivesWayGoesToTheExtensionData() {
        Open both = new Open("a", Map.of("NAME", "b"));
        assertRoundTrip(web(), both, "{'name':'a','NAME':'b'}");
        assertThat(web().deserialize(json("{'NAME':'b','name':'a'}"), Open.class))
                .isEqualTo(both);
        assertThat(web().deserialize(json("{'NAME':'b','Name':'a'}"), Open.class))
                .isEqualTo(both);
        assertThat(web().deserialize(json("{'NAME':'b','NAME':'a'}"), Open.class))
                .isEqualTo(new Open("a", Map.of()));
    }

    record Dates(
            @com.fasterxml.jackson.annotation.JsonFormat(pattern = "HH:mm")
            Date time,

            @com.fasterxml.jackson.annotation.JsonFormat(pattern = "yyyy-MM")
            Date month,

            @com.fasterxml.jackson.annotation.JsonFormat(pattern = "yyyy-MM-dd hh:mm:ss")
            Date clock,

            @com.fasterxml.jackson.annotation.JsonFormat(pattern = "yyyy-MM-dd", timezone = "Asia/Kolkata")
            Date day) {}

    private static Date parsed(String pattern, String zone, String text) throws ParseException {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.ENGLISH);
        format.setTimeZone(TimeZone.getTimeZone(zone));
        return format.parse(text);
    }

    @Test
    void jacksonsPatternForADateIsSimpleDateFormats() throws ParseException {
        for (String day : List.of("1900-01-01", "0001-01-01", "2024-03-05")) {
            Dates dates = new Dates(
                    parsed("HH:mm", "UTC", "10:15"),
                    parsed("yyyy-MM", "UTC", "2024-03"),
                    parsed("yyyy-MM-dd hh:mm:ss", "UTC", "2024-03-05 12:15:30"),
                    parsed("yyyy-MM-dd", "Asia/Kolkata", day));
            assertRoundTrip(
                    web(),
                    dates,
                    "{'time':'10:15','month':'2024-03','clock':'2024-03-05 12:15:30','day':'" + day + "'}");
        }
        assertThat(web().deserialize(json("{'clock':'2024-03-05 13:15:30'}"), Dates.class)
                        .clock())
                .isEqualTo(parsed("yyyy-MM-dd hh:mm:ss", "UTC", "2024-03-05 13:15:30"));
        assertReadError(
                web(),
                "{'day':'2024-02-30'}",
                Dates.class,
                "expected a date or time in the form yyyy-MM-dd but found one that does not exist at $.day (line 1, column 8)");
        assertReadError(
                web(),
                "{'month':'2024-02-03'}",
                Dates.class,
                "expected a date or time in the form yyyy-MM but found a string in another form at $.month (line 1, column 10)");
    }

    @Test
    void millisecondsDoNotPassForSeconds() {
        for (Class<?> type : List.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class)) {
            assertThatThrownBy(() -> web().deserialize("1930385730000", type))
                    .isInstanceOf(JsonReadException.class)
                    .hasMessageContainingAll("beyond the year 9999", "dates.format");
        }
        assertThat(web().deserialize("253402300799", Instant.class)).isEqualTo("9999-12-31T23:59:59Z");
    }

    @Test
    void exactSpellingsAreRead() {
        assertThat(web().deserialize(json("['+1','.5','5.','-.5e1']"), double[].class))
                .containsExactly(1, 0.5, 5, -5);
        assertThat(web().deserialize(json("['+1','5.']"), int[].class)).containsExactly(1, 5);
        assertThat(web().deserialize(json("'+.50'"), BigDecimal.class)).isEqualTo(new BigDecimal("0.50"));
        for (String text : List.of("'+'", "'.'", "'.e1'", "'+-1'", "+1")) {
            assertThatThrownBy(() -> web().deserialize(json(text), double.class))
                    .isInstanceOf(JsonReadException.class);
        }
        assertThat(web().deserialize(json("'Tue, 05 Mar 2024 10:15:30 UTC'"), Date.class)
                        .toInstant())
                .isEqualTo("2024-03-05T10:15:30Z");
    }

    @Test
    void messagesNameTheRemedy() {
        assertReadError(
                web(),
                "'1,000'",
                int.class,
                "expected an integer but found a string with separators between its digits; leave them out, or set numbers.locale at $ (line 1, column 1)");
        assertThatThrownBy(() -> web().deserialize(json("'2024-03-05T10:15:30.123456Z'"), Date.class))
                .hasMessageContaining("declare an Instant");
    }

    static class Bag implements Iterable<Integer> {
        public boolean isEmpty() {
            return false;
        }

        @Override
        public Iterator<Integer> iterator() {
            return List.of(1, 2).iterator();
        }
    }

    static class Index {
        public boolean isEmpty() {
            return false;
        }

        public int size() {
            return 2;
        }
    }

    @Test
    void aContainerIsItsContentOrAnError() {
        assertThat(web().serialize(new Bag())).isEqualTo("[1,2]");
        for (Object opaque : List.of(
                new Index(),
                tools.jackson.databind.node.JsonNodeFactory.instance
                        .objectNode()
                        .put("a", 1))) {
            assertThatThrownBy(() -> web().serialize(opaque))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContaining("register a converter");
        }
    }

    private static <T> TypeRef<Map<String, List<? extends T>>> unbound() {
        return new TypeRef<>() {};
    }

    @Test
    void aTypeVariableIsRefusedAtOnce() {
        assertThatThrownBy(MisreadsTest::unbound)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("the type variable T");
    }

    /** As Lombok's SuperBuilder makes it. */
    static class Built {
        private final String name;

        protected Built(Builder<?> b) {
            name = b.name;
        }

        public String getName() {
            return name;
        }

        public abstract static class Builder<C extends Built> {
            String name;

            public abstract C build();
        }
    }

    @Test
    void aConstructorForABuilderIsNotTheSendersFault() {
        assertThatThrownBy(() -> web().deserialize(json("{'name':'n'}"), Built.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("@Jacksonized");
    }
}
