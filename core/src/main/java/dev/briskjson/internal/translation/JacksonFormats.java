package dev.briskjson.internal.translation;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.TextFormat;
import dev.briskjson.internal.contract.MemberDraft;
import dev.briskjson.internal.contract.TypeDraft;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates {@code @JsonFormat} on a member. What Jackson ignores for a type is dropped, since we would refuse it. */
record JacksonFormats(TypeDraft draft, JsonOptions options, Function<Class<?>, TypeDraft> drafts) {
    private static final Set<String> NUMERIC_SHAPES = Set.of("NUMBER", "NUMBER_INT");
    private static final Set<Class<?>> MOMENTS = Set.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class);
    private static final Set<Class<?>> LOCALS =
            Set.of(LocalDate.class, LocalTime.class, LocalDateTime.class, YearMonth.class, MonthDay.class);

    /** Returns null for a shape that is neither a name nor a number. */
    static @Nullable EnumFormat enumFormat(JacksonAnnotation format) {
        String shape = format.text("shape");
        return shape.equals("STRING") ? EnumFormat.NAME : NUMERIC_SHAPES.contains(shape) ? EnumFormat.NUMBER : null;
    }

    void apply(MemberDraft member, JacksonAnnotation format) {
        boolean overruled = Stream.of(
                        JsonFormat.class, JsonNumberHandling.class, JsonEnumFormat.class, JsonConvert.class)
                .anyMatch(kind -> member.annotation(kind) != null);
        Type declared = Types.resolve(member.type(), draft.type());
        if (!overruled && !translate(member, format, declared)) {
            String attribute = Stream.of("pattern", "timezone", "locale")
                    .filter(format::isSet)
                    .findFirst()
                    .orElse("shape");
            draft.obstruct(member.label(), format.describe(attribute) + " on " + declared.getTypeName());
        }
    }

    private boolean translate(MemberDraft member, JacksonAnnotation format, Type declared) {
        Class<?> type = Types.boxed(Containers.innermost(declared));
        Class<?> raw = Types.raw(declared);
        String shape = format.text("shape");
        boolean plain = shape.equals("ANY");
        if (raw.isArray() && raw.getComponentType().isPrimitive()) {
            return plain;
        } else if (type == String.class || type == UUID.class) {
            return plain || shape.equals("STRING");
        } else if (type == Boolean.class) {
            return plain || shape.equals("BOOLEAN");
        } else if (Number.class.isAssignableFrom(type) && type.getPackageName().matches("java\\.(lang|math)")) {
            if (shape.equals("STRING")) {
                member.style = member.style.withNumbers(NumberHandling.WRITE_AS_STRING, NumberHandling.NAMED_FLOATS);
            }
            return plain || shape.equals("STRING") || shape.startsWith("NUMBER");
        } else if (type.isEnum() && !Types.isJdk(type) && !draft.type().isEnum()) {
            return plain || translateEnum(member, enumFormat(format), drafts.apply(type));
        } else if (raw == Date.class && NUMERIC_SHAPES.contains(shape)) {
            member.converter = (wanted, context) -> new EpochMillis(context.next());
            return true;
        }
        return (plain || shape.equals("STRING")) && translateTime(member, format, type);
    }

    private static boolean translateEnum(MemberDraft member, @Nullable EnumFormat format, TypeDraft constants) {
        if (format != null && constants.valueMember() == null) {
            member.style = member.style.withEnums(format);
        }
        return format != null;
    }

    private boolean translateTime(MemberDraft member, JacksonAnnotation format, Class<?> type) {
        boolean legacy =
                type == Date.class || type == Calendar.class || type.getName().equals("java.sql.Timestamp");
        boolean moment = legacy || MOMENTS.contains(type);
        String pattern = format.text("pattern");
        String zone = moment && format.isSet("timezone") ? format.text("timezone") : "";
        if (pattern.isEmpty()) {
            boolean inUtc = zone.isEmpty() || (type == Instant.class && zone.equals("UTC"));
            return moment
                    ? inUtc && options.dateFormat() == DateStyle.ISO_8601
                    : LOCALS.contains(type) || type == Duration.class || type == Period.class;
        }
        // Jackson takes the whole of the text as a language.
        String locale = format.isSet("locale") ? format.text("locale") : "";
        if (!(moment || LOCALS.contains(type)) || !locale.matches("([a-z]{2,3})?")) {
            return false;
        }
        // Jackson would show the value's own wall clock, and we the one in UTC.
        boolean hasOwnOffset = type == OffsetDateTime.class || type == ZonedDateTime.class;
        if (hasOwnOffset && zone.isEmpty() && !pattern.replaceAll("'[^']*'", "").matches(".*[XxZOVvz].*")) {
            return false;
        }
        member.style = member.style.withFormat(new TextFormat(pattern, locale, zone, true));
        return true;
    }

    private record EpochMillis(JsonConverter<@Nullable Date> usual) implements JsonConverter<Date> {
        @Override
        public @Nullable Date read(JsonReader reader) {
            return usual.read(reader);
        }

        @Override
        @SuppressWarnings("JavaUtilDate")
        public void write(JsonWriter writer, Date value) {
            writer.value(value.getTime());
        }
    }
}
