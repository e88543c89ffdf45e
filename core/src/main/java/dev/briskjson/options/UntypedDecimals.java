package dev.briskjson.options;

/** What an untyped number with a fraction or an exponent becomes. */
public enum UntypedDecimals {
    /** The nearest {@code Double}. */
    DOUBLE,
    /** An exact {@code BigDecimal}. */
    BIG_DECIMAL
}
