package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringScanner;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A point in time in any form. A subclass converts its type to and from a {@link Moment}.
 *
 * @param <T> the type converted
 */
abstract class MomentCodec<T> extends TimeCodec<T> {
    /** Long enough for any instant, in seconds or in milliseconds. */
    private static final int MAX_NUMBER_LENGTH = 32;

    final boolean plainIso;

    private final MomentForm form;
    private final boolean quotedNumbers;

    MomentCodec(MomentFormat format) {
        super(format.form().expected());
        form = format.form();
        plainIso = format.plainIso();
        quotedNumbers = format.quotedNumbers();
    }

    abstract Moment toMoment(T value);

    abstract T fromMoment(Moment moment);

    @Override
    public final boolean follows(StylePart part) {
        return part == StylePart.FORMAT;
    }

    @Override
    public Shape shape() {
        return form instanceof AlternativeForms.EpochMillis millis
                ? Shape.Scalar.ofNumber(true, millis.quoted()).within(Long.MIN_VALUE, Long.MAX_VALUE)
                : form instanceof IsoForm ? IsoShapes.MOMENT : super.shape();
    }

    @Override
    final T parse(String text) {
        T number = quotedNumbers ? parseNumber(text) : null;
        return number != null ? number : fromMoment(form.parse(text));
    }

    @Override
    final @Nullable T fromNumber(BigDecimal number) {
        Moment moment = form.fromNumber(number);
        return moment == null ? null : fromMoment(moment);
    }

    /** A key has no other way to be a number than in quotes, whatever the options allow for values. */
    @Override
    public final T readKey(JsonInput in) {
        int start = in.pos;
        try {
            T number = parseNumber(StringScanner.read(in));
            if (number != null) {
                return number;
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw error(in, start, e);
        }
        in.pos = start;
        return readValue(in);
    }

    private @Nullable T parseNumber(String text) {
        boolean number =
                text.length() <= MAX_NUMBER_LENGTH && Decimal.FORM.matcher(text).matches();
        return number ? fromNumber(new BigDecimal(text)) : null;
    }

    @Override
    protected void writeValue(JsonOutput out, T value) {
        try {
            form.write(out, toMoment(value));
        } catch (DateTimeException | ArithmeticException e) {
            throw unwritable(e);
        }
    }

    @Override
    public void writeKey(JsonOutput out, T key) {
        if (plainIso) {
            writeValue(out, key);
            return;
        }
        try {
            form.writeKey(out, toMoment(key));
        } catch (DateTimeException | ArithmeticException e) {
            throw unwritable(e);
        }
    }

    /** Holds the pattern so that it is compiled only once a value is not in the usual form. */
    private static final class Decimal {
        static final Pattern FORM = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
    }
}
