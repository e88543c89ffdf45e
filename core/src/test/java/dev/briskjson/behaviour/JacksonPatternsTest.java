package dev.briskjson.behaviour;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Dates and times where Jackson does not use their usual form: under a pattern, and as map keys. */
class JacksonPatternsTest extends LikeJackson {
    record Dates(
            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss") Date date,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "UTC")
            Instant instant,

            @JsonFormat(pattern = "dd/MM/yyyy") List<LocalDate> days) {}

    @Test
    void numbersAndArraysAreStillRead() {
        assertSame(Dates.class, "{'date':1709633730120,'instant':1709633730,'days':[[2024,3,5],'06/03/2024']}");
    }

    @Test
    void otherTextIsNot() {
        assertBothRefuse(Dates.class, "{'days':['2024-03-05']}", "{'date':true}");
    }

    @Test
    void keysAreSpeltAlike() {
        for (String text : List.of("2024-03-05T10:15+01:00", "2024-03-05T10:15:30.12Z")) {
            OffsetDateTime at = OffsetDateTime.parse(text);
            for (Object key : List.of(
                    at,
                    at.toInstant(),
                    at.toZonedDateTime(),
                    at.toLocalDateTime(),
                    at.toLocalTime(),
                    at.toOffsetTime())) {
                assertSameText(Map.of(key, 1));
            }
        }
    }
}
