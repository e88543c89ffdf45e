package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.time.TimeCodecs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.handover.HandoverTarget;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.handover.TokenSwitch;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import dev.briskjson.jackson.internal.settings.JacksonPreset.Values;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JDK's scalars under the preset {@code jackson}. Only the types and spellings that are listed here stay ours. */
public final class PresetValues {

    /** With its coercions off, our reader takes no spelling of these that Jackson refuses or reads otherwise. */
    private static final Map<Class<?>, Values> PLAIN = Map.ofEntries(
            Map.entry(String.class, Values.STRINGS),
            Map.entry(Boolean.class, Values.BOOLEANS),
            Map.entry(Byte.class, Values.NUMBERS),
            Map.entry(Short.class, Values.NUMBERS),
            Map.entry(Integer.class, Values.NUMBERS),
            Map.entry(Long.class, Values.NUMBERS),
            Map.entry(Float.class, Values.NUMBERS),
            Map.entry(Double.class, Values.NUMBERS),
            Map.entry(BigInteger.class, Values.NUMBERS),
            Map.entry(BigDecimal.class, Values.NUMBERS),
            Map.entry(Number.class, Values.NUMBERS));

    /** Jackson reads any other spelling of these. */
    private static final Map<Class<?>, Predicate<JsonInput>> SPELT = Map.ofEntries(
            Map.entry(Character.class, Spellings::isCharacter),
            Map.entry(UUID.class, Spellings::isUuid),
            Map.entry(byte[].class, Spellings::isBase64),
            Map.entry(URI.class, Spellings::isWord),
            Map.entry(Currency.class, Spellings::isWord),
            Map.entry(DayOfWeek.class, Spellings::isWord),
            Map.entry(Duration.class, Spellings::isWord),
            Map.entry(YearMonth.class, Spellings::isYearMonth),
            Map.entry(LocalDate.class, Spellings::isDate),
            Map.entry(LocalTime.class, Spellings::isTime),
            Map.entry(LocalDateTime.class, Spellings::isDateTime),
            Map.entry(Instant.class, Spellings::isMoment),
            Map.entry(OffsetDateTime.class, Spellings::isMoment),
            Map.entry(ZonedDateTime.class, Spellings::isMoment),
            Map.entry(Date.class, Spellings::isGregorianMoment));

    private static final Set<Class<?>> KEYS = Set.of(Object.class, String.class, Integer.class, Long.class);

    private static final Reason REFUSED =
            new Reason(Reason.Kind.REFUSED, "Brisk JSON has refused the body that holds it");

    private final HandoverTarget target;
    private final MapperSettings settings;
    private final JacksonPreset jacksonPreset;
    private final CodecContext context;
    private final Class<?> type;
    private final Reason reason;

    public PresetValues(
            HandoverTarget target, MapperSettings settings, JacksonPreset jacksonPreset, CodecContext context) {
        this.target = target;
        this.settings = settings;
        this.jacksonPreset = jacksonPreset;
        this.context = context;
        type = Types.boxed(context.rawType());
        reason = new Reason(
                Reason.Kind.FRAMEWORK_TYPE,
                "only Jackson is known to treat this " + type.getTypeName() + " exactly as Jackson does");
    }

    /** Returns whether our keys of a JDK class are Jackson's, or else what the application has asked for. */
    public static boolean keepsKeys(Class<?> type, JacksonPreset jacksonPreset, JsonOptions options) {
        return KEYS.contains(type) || (isMoment(type) && jacksonPreset.hasOwnRules(Values.DATES, options));
    }

    private static boolean isMoment(Class<?> type) {
        return Stream.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, Calendar.class)
                .anyMatch(moment -> moment.isAssignableFrom(type));
    }

    /** Returns what stands in the place of our codec for a type that the mapper treats as a stock one does. */
    public Codec<Object> around(Codec<Object> own) {
        Values plain = PLAIN.get(type);
        if (plain != null) {
            Codec<Object> codec = type == Double.class || type == Float.class
                    ? new JacksonsFloats(own, settings, context.options())
                    : own;
            // We read in quotes whatever we write in quotes.
            boolean refusesQuotes = plain == Values.NUMBERS
                    && !jacksonPreset.hasOwnRules(plain, context.options())
                    && !context.options().readNumbersFromString()
                    && jacksonPreset.preset().writeNumbersAsString() != NumberQuoting.NEVER;
            return refusesQuotes
                    ? TokenSwitch.around(target, context, codec, in -> !Spellings.isString(in), reason)
                    : leniently(codec, plain);
        } else if (type == Object.class) {
            return leniently(
                    !context.isReading() && settings.isOn("fail-on-empty-beans") ? withoutBareObjects(own) : own,
                    Values.NUMBERS);
        } else if (type == Void.class || hasOwnForm()) {
            return own;
        } else if (type.isArray() && type != byte[].class && type != char[].class) {
            // The elements have a codec of their own.
            return jacksonPreset.lenient()
                    ? TokenSwitch.around(target, context, own, in -> in.peek() == '[', reason)
                    : own;
        }
        Predicate<JsonInput> usual = SPELT.get(type);
        Codec<Object> handed = new HandedCodec(target, context, own, reason);
        Codec<Object> codec =
                usual == null ? handed : TokenSwitch.around(target, context, inJacksonsZone(own), usual, reason);
        if (!context.isReading() && (type == Date.class || type.getName().equals("java.sql.Timestamp"))) {
            @SuppressWarnings("JavaUtilDate")
            Object epoch = Probes.write(target, target.asked().serializer(Date.class, null), new Date(0));
            Codec<?> dates =
                    (Codec<?>) Objects.requireNonNull(TimeCodecs.create(Date.class, Style.PLAIN, context.options()));
            return new JacksonsDates(
                    codec, dates.erased(), handed, String.valueOf(epoch).endsWith("+00:00"));
        }
        return usual == null ? handed : leniently(codec, Values.DATES);
    }

    /** We would write {@code {}} for a {@code new Object()}. */
    private Codec<Object> withoutBareObjects(Codec<Object> own) {
        Codec<Object> handed = new HandedCodec(target, context, own, reason);
        return new ForwardingCodec.Around(own) {
            @Override
            public void write(JsonOutput out, @Nullable Object value) {
                (value != null && value.getClass() == Object.class ? handed : own).write(out, value);
            }
        };
    }

    private boolean hasOwnForm() {
        boolean isEnum = type.isEnum() && jacksonPreset.hasOwnRules(Values.ENUMS, context.options());
        return isEnum || (isMoment(type) && jacksonPreset.hasOwnRules(Values.DATES, context.options()));
    }

    /** In the second reading Jackson gets the values for which the application has no rules of its own. */
    public Codec<Object> leniently(Codec<Object> own, Values values) {
        if (!jacksonPreset.lenient() || jacksonPreset.hasOwnRules(values, context.options())) {
            return own;
        }

        // Our converters and rules have to reach into an untyped object or array.
        Predicate<JsonInput> isOurs = in -> type == Object.class && !NumberSyntax.startsNumber(in.peek());
        return values == Values.STRINGS ? own : TokenSwitch.around(target, context, own, isOurs, REFUSED);
    }

    /** Where the names of an enum are the application's, an index is still Jackson's to read. */
    public Codec<Object> withJacksonsIndexes(Codec<Object> own) {
        boolean hands = jacksonPreset.lenient()
                && !jacksonPreset.restricted().contains(Values.ENUMS)
                && context.options().enumFormat() == EnumFormat.NAME;
        return hands ? TokenSwitch.around(target, context, own, in -> !Spellings.isInteger(in), REFUSED) : own;
    }

    /** Jackson moves a time to the zone of its context, unless it was told not to. */
    private Codec<Object> inJacksonsZone(Codec<Object> own) {
        if (!context.isReading() || (type != OffsetDateTime.class && type != ZonedDateTime.class)) {
            return own;
        }
        OffsetDateTime sent = OffsetDateTime.parse("2001-02-03T04:05:06+07:00");
        Object read = Probes.read(target, target.asked().deserializer(type, null), sent.toString(), sent);
        ZoneId zone = ZoneId.from((TemporalAccessor) Objects.requireNonNull(read));
        return zone.equals(sent.getOffset())
                ? own
                : new MappedCodec(
                        own,
                        value -> value,
                        value -> value instanceof ZonedDateTime zoned
                                ? zoned.withZoneSameInstant(zone)
                                : ((OffsetDateTime) value).withOffsetSameInstant((ZoneOffset) zone));
    }
}
