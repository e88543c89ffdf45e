package dev.briskjson.internal.text;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Quoted numbers in a locale's spelling or a {@link DecimalFormat} pattern. */
public final class LocalNumbers {
    private final DecimalFormat prototype;
    private final boolean hasPattern;

    /** Takes an empty pattern for the locale's own. A bad one is an {@link IllegalArgumentException}. */
    public LocalNumbers(String pattern, Locale locale) {
        hasPattern = !pattern.isEmpty();
        if (hasPattern && pattern.indexOf('#') < 0 && pattern.indexOf('0') < 0) {
            // DecimalFormat would take all of it, a date pattern for instance, as text to put before the number.
            throw new IllegalArgumentException("it has no # or 0 to stand for the digits");
        }
        prototype = new DecimalFormat(hasPattern ? pattern : "#,##0.###", DecimalFormatSymbols.getInstance(locale));
        prototype.setParseBigDecimal(true);
    }

    /** Spells a number given in the JSON grammar. Only a pattern rounds. */
    public String format(String number) {
        DecimalFormat format = (DecimalFormat) prototype.clone();
        BigDecimal value = new BigDecimal(number);
        if (!hasPattern) {
            format.setMaximumFractionDigits(Math.max(value.scale(), 0));
            format.setMinimumFractionDigits(Math.max(value.scale(), 0));
        }
        return value.signum() == 0 && number.startsWith("-") ? format.format(-0.0) : format.format(value);
    }

    /** Returns the number in the JSON grammar, or null if the text is not one. */
    public @Nullable String parse(String text) {
        DecimalFormat format = (DecimalFormat) prototype.clone();
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        String typed = withLocalSigns(text, symbols);
        ParsePosition position = new ParsePosition(0);
        if (!(format.parse(typed, position) instanceof BigDecimal value)
                || position.getIndex() != typed.length()
                || !isGroupedRightly(typed, symbols)
                || hasLongExponent(typed, symbols)) {
            return null;
        }
        boolean negativeZero = value.signum() == 0
                && !format.getNegativePrefix().equals(format.getPositivePrefix())
                && typed.startsWith(format.getNegativePrefix());
        return negativeZero ? "-" + value : value.toString();
    }

    /** Keyboards have neither the narrow space nor the minus sign that some locales call for. */
    private String withLocalSigns(String text, DecimalFormatSymbols symbols) {
        if (hasPattern) {
            return text;
        }
        String signed = text.startsWith("-") ? prototype.getNegativePrefix() + text.substring(1) : text;
        char grouping = symbols.getGroupingSeparator();
        return Character.isSpaceChar(grouping) ? signed.replace(' ', grouping).replace('\u00A0', grouping) : signed;
    }

    /** DecimalFormat drops separators wherever they stand, which would read "1.5" as 15 under es-ES. */
    private boolean isGroupedRightly(String text, DecimalFormatSymbols symbols) {
        char grouping = symbols.getGroupingSeparator();
        int size = prototype.getGroupingSize();
        int start = 0;
        while (start < text.length() && !Character.isDigit(text.charAt(start))) {
            start++;
        }
        if (start > 0 && start < text.length() && !hasPattern && text.charAt(start - 1) == grouping) {
            return false;
        }
        int digits = 0;
        boolean grouped = false;
        for (int i = start; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                digits++;
            } else if (text.charAt(i) == grouping && prototype.isGroupingUsed()) {
                if (grouped ? digits != size : (digits > size || Character.digit(text.charAt(start), 10) == 0)) {
                    return false;
                }
                grouped = true;
                digits = 0;
            } else {
                break;
            }
        }
        return !grouped || digits == size;
    }

    /** DecimalFormat lets an exponent wrap around. */
    private static boolean hasLongExponent(String text, DecimalFormatSymbols symbols) {
        int mark = text.lastIndexOf(symbols.getExponentSeparator());
        return mark > 0
                && Character.isDigit(text.charAt(mark - 1))
                && text.chars().skip(mark).filter(Character::isDigit).count() > 8;
    }
}
