package dev.briskjson.behaviour;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a pattern in Jackson's {@code @JsonFormat} leaves readable. */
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
}
