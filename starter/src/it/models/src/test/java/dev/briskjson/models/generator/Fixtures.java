package dev.briskjson.models.generator;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;

/** The views, enums and other fixed types that generated classes refer to. */
public final class Fixtures {
    private Fixtures() {}

    public interface Open {}

    public interface Staff extends Open {}

    public interface Audit {}

    @JsonIgnoreType
    public static class Secret {
        public String code;
    }

    public enum Plain {
        RED,
        DARK_GREEN,
        blue
    }

    public enum Renamed {
        @JsonProperty("on-hold")
        HELD,
        @JsonAlias("finished")
        DONE,
        @JsonEnumDefaultValue
        OTHER
    }

    public enum Coded {
        FIRST,
        SECOND;

        @JsonValue
        public String code() {
            return "c" + ordinal();
        }
    }

    public enum Numbered {
        TEN(10),
        TWENTY(20);

        @JsonValue
        private final int number;

        Numbered(int number) {
            this.number = number;
        }
    }

    public enum Created {
        YES,
        NO,
        UNSURE;

        @JsonCreator
        public static Created of(String text) {
            return text.startsWith("Y") ? YES : text.equals("NO") ? NO : UNSURE;
        }
    }

    public enum Labelled {
        SMALL,
        LARGE;

        @Override
        public String toString() {
            return "size " + ordinal();
        }
    }

    public enum Bodied {
        UP {},
        DOWN {}
    }

    @JsonFormat(shape = JsonFormat.Shape.NUMBER)
    public enum Indexed {
        LOW,
        HIGH
    }

    @JsonFormat(shape = JsonFormat.Shape.OBJECT)
    public enum Described {
        NEAR,
        FAR;

        public int getDistance() {
            return ordinal();
        }
    }

    public record Code(@JsonValue String text) {
        @JsonCreator
        public static Code of(String text) {
            return new Code(text);
        }
    }

    /** Is another text as a key than as a value. */
    public record Keyed(@JsonKey String text) {
        @JsonCreator
        public static Keyed of(String text) {
            return new Keyed(text.replace("!", ""));
        }

        @JsonValue
        public String loud() {
            return text + "!";
        }
    }

    public record Printed(String text) {
        public static Printed valueOf(String text) {
            return new Printed(text);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    public record Wrapped<T>(@JsonValue T value) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public Wrapped {}
    }
}
