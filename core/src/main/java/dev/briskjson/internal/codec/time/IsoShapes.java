package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;

/** The shapes of the ISO-8601 forms. JSON Schema's formats for times need an offset, and that for durations has no fractions. */
final class IsoShapes {
    private static final String YEAR = "(-?[0-9]{4}|[+-][1-9][0-9]{4,8})";
    private static final String DAY = "((0[1-9]|1[0-2])-(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31)";
    private static final String CLOCK = "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\\.[0-9]{1,9})?)?";
    private static final String OFFSET = "(Z|[+-]((0[0-9]|1[0-7]):[0-5][0-9](:[0-5][0-9])?|18:00))";

    static final Shape MOMENT = Shape.Scalar.text("date-time", "", "");
    static final Shape DATE = Shape.Scalar.text("date", "", "");
    static final Shape TIME = matching("time-local", CLOCK);
    static final Shape DATE_TIME = matching("date-time-local", YEAR + "-" + DAY + "T" + CLOCK);
    static final Shape OFFSET_TIME = matching("", CLOCK + OFFSET);
    static final Shape ZONE_OFFSET = matching("", OFFSET);
    static final Shape MONTH_OF_YEAR = matching("", "(-?[0-9]{4}|[+-]?[1-9][0-9]{4,8})-(0[1-9]|1[0-2])");
    static final Shape MONTH_DAY = matching("", "--" + DAY);
    static final Shape DURATION =
            matching("", "P(-?[0-9]+D|(-?[0-9]+D)?T" + someOf("H", "M", "(\\.[0-9]{1,9})?S") + ")");
    static final Shape PERIOD = matching("", "P" + someOf("Y", "M", "D"));

    private IsoShapes() {}

    private static Shape matching(String format, String pattern) {
        return Shape.Scalar.text(format, "^" + pattern + "$", "");
    }

    /** Matches at least one of three amounts, in their order. */
    private static String someOf(String first, String second, String third) {
        return "(%1$s(%2$s)?(%3$s)?|%2$s(%3$s)?|%3$s)"
                .formatted("-?[0-9]+" + first, "-?[0-9]+" + second, "-?[0-9]+" + third);
    }
}
