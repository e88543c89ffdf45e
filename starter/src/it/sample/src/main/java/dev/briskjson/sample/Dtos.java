package dev.briskjson.sample;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.JsonView;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import lombok.Data;
import lombok.Getter;

/** The bodies of the API. */
final class Dtos {

    private Dtos() {}

    enum Cover {
        HARD,
        SOFT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Loan(String bookTitle, int dayCount, Cover cover, BigDecimal lateFee, List<String> notes) {}

    @Data
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @JsonIgnoreProperties(value = "legacy", ignoreUnknown = true)
    @JsonPropertyOrder({"id", "full_name"})
    static class Reader {
        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        private long id = 7;

        @JsonProperty("full_name")
        @JsonAlias("name")
        private String fullName;

        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY)
        private String password;

        @JsonIgnore
        private String salt = "secret";

        @JsonFormat(pattern = "dd/MM/yyyy")
        private LocalDate born;

        @JsonUnwrapped(prefix = "home_")
        private Address address = new Address();

        private boolean isActive;
        private String legacy = "secret";
        private Isbn favourite;
    }

    @Data
    static class Address {
        private String city;
    }

    record Isbn(@JsonValue String digits) {
        @JsonCreator
        static Isbn of(String text) {
            return new Isbn(text.replace("-", ""));
        }
    }

    @lombok.Value
    static class Fine {
        String reason;
        long cents;

        @JsonCreator
        Fine(@JsonProperty(value = "reason", required = true) String reason, @JsonProperty("cents") long cents) {
            this.reason = reason;
            this.cents = cents;
        }
    }

    static class Tags {
        private final Map<String, Object> others = new TreeMap<>();

        @JsonAnyGetter
        Map<String, Object> others() {
            return others;
        }

        @JsonAnySetter
        void put(String name, Object value) {
            others.put(name, value);
        }
    }

    @Getter
    static class Basket {
        private final List<String> titles = new ArrayList<>();
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({@JsonSubTypes.Type(Disc.class), @JsonSubTypes.Type(value = Atlas.class, name = "atlas")})
    interface Medium {}

    @JsonTypeName("disc")
    record Disc(int minutes) implements Medium {}

    record Atlas(int maps) implements Medium {}

    record Times(
            Instant instant,
            LocalDate day,
            LocalDateTime local,
            OffsetDateTime offset,
            Duration duration,
            Year year,
            Month month,
            Date date,
            Calendar calendar,
            java.sql.Timestamp timestamp,
            java.sql.Date sqlDate,
            Locale locale,
            Map<Locale, Date> byLocale,

            @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX")
            Date patterned) {}

    record Snippet(@JsonRawValue String json) {}

    interface Public {}

    interface Staff {}

    record Review(
            @JsonView(Public.class) String text,
            @JsonView(Staff.class) String reviewer) {}

    /** Has a serializer in a module. */
    record CardNumber(String digits) {
        @Override
        public String toString() {
            return "****";
        }
    }

    /** Has a mixin. */
    record Supplier(String companyName, String password) {}

    @JsonIgnoreProperties("password")
    interface SupplierMixin {}

    record Envelope(Object payLoad) {}

    record Counted(Long bigNumber) {}
}
