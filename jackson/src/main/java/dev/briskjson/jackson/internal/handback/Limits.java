package dev.briskjson.jackson.internal.handback;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.Place;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.options.JsonOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds what Jackson reads to the limits that a scan of the text cannot check, since they depend on the type. */
final class Limits {
    private static final Pattern WITH_EXPONENT = Pattern.compile("[+-]?[\\d.]++[eE][+-]?\\d++");

    private Limits() {}

    /** A short exponent can stand for any number of digits. */
    static Interception.@Nullable Reading ofNumber(Class<?> type, JsonOptions options) {
        return type != BigInteger.class && type != BigDecimal.class
                ? null
                : new Interception.Reading() {
                    @Override
                    public boolean takes(Dialect.Input jackson) throws Exception {
                        int token = jackson.tokenId();
                        String text = token == Tokens.DECIMAL || token == Tokens.STRING
                                ? jackson.text().strip()
                                : "";
                        if (WITH_EXPONENT.matcher(text).matches()) {
                            requireShort(text, type == BigInteger.class, jackson, options);
                        }
                        return false;
                    }
                };
    }

    private static void requireShort(String number, boolean isSpeltOut, Dialect.Input jackson, JsonOptions options)
            throws Exception {
        JsonInput in = cursor(jackson, options);
        try {
            NumberText.requireLength(in, 0, number.length());
            BigDecimal value = NumberText.toDecimal(in, 0, number);
            if (isSpeltOut) {
                NumberText.chargeForDigits(in, 0, value);
            }
        } catch (JsonReadException e) {
            throw jackson.refusal(e);
        }
    }

    static Interception.@Nullable Reading ofElements(Class<?> collection, Class<?> element, JsonOptions options) {
        return !Set.class.isAssignableFrom(collection)
                        || SortedSet.class.isAssignableFrom(collection)
                        || Collisions.areHarmless(element)
                ? null
                : new Interception.Reading() {
                    @Override
                    public void saw(@Nullable Object value, Dialect.Input jackson) throws Exception {
                        charge(value, jackson, options);
                    }
                };
    }

    /** Charges the document for an element or a key that Jackson is about to put into a hash table. */
    static void charge(@Nullable Object key, Dialect.Input jackson, JsonOptions options) throws Exception {
        int index = jackson.index();
        if (index < Collisions.HARMLESS_SIZE) {
            return;
        }
        Spending spending = Spending.of(jackson);
        if (index == Collisions.HARMLESS_SIZE) {
            // Jackson uses the same object for the next container at that level.
            spending.tables.remove(jackson.level());
        }
        Spending.Table table = spending.tables.computeIfAbsent(jackson.level(), first -> new Spending.Table());
        // No element is shorter, with its comma.
        spending.allowance.grow(2);
        try {
            table.collisions().charge(table.keys(), key, cursor(jackson, options), 0);
            table.keys().add(key);
        } catch (JsonReadException e) {
            throw jackson.refusal(e);
        }
    }

    /** Our checks word their errors through a cursor. Jackson adds the place. */
    private static JsonInput cursor(Dialect.Input jackson, JsonOptions options) {
        JsonInput in = new JsonInput(new byte[0], 0, 0, options, Place.START);
        in.spend(Spending.of(jackson).allowance);
        return in;
    }
}
