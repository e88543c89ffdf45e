package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** One body as different clients send it. Each form gives the clean body's value, or an error that names the cause. */
class RealBodiesTest {
    enum Priority {
        LOW,
        CRITICAL
    }

    record Invoice(
            String title,
            int itemId,
            BigDecimal price,
            Double weight,
            Priority priority,
            LocalDate due,
            Instant issued,
            Date printed) {}

    private static final Instant ISSUED = Instant.parse("2024-03-05T10:15:00Z");
    private static final Invoice INVOICE = new Invoice(
            "Café",
            1200,
            new BigDecimal("4.50"),
            null,
            Priority.CRITICAL,
            LocalDate.of(2024, 4, 3),
            ISSUED,
            Date.from(ISSUED));

    private static final String CLEAN = """
            {"title":"Café","itemId":1200,"price":4.50,"weight":null,"priority":"CRITICAL","due":"2024-04-03",\
            "issued":"2024-03-05T10:15:00Z","printed":"2024-03-05T10:15:00.000Z"}""";

    @Test
    void encodingsAndLineEnds() {
        String windows = CLEAN.replace(",", ",\r\n\t") + "\r\n";
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String text : List.of(windows, "\uFEFF" + windows, "\r\n" + windows)) {
                assertThat(AllEngines.WEB.<Invoice>read(text.getBytes(Charset.forName(charset)), Invoice.class))
                        .isEqualTo(INVOICE);
            }
        }
        assertThatThrownBy(() -> AllEngines.WEB.read(CLEAN.getBytes(ISO_8859_1), Invoice.class))
                .hasMessageContaining("another encoding at $.title");
    }

    @Test
    void otherSpellingsOfTheSameValue() {
        assertSame("itemId", "ItemId", "ITEMID", "itemid", "itemID");
        assertSame("title", "TITLE", "Title");
        assertSame("CRITICAL", "critical", "Critical");
        assertSame("Café", "Caf\\u00e9", "Caf\\u00E9");
        assertSame("1200", "\"1200\"", "\"001200\"", "1200.0", "1.2e3", "1.2E+3");
        assertSame("4.50", "\"4.50\"", "450e-2");
        assertSame("null", "\"\"");
        assertSame(
                "\"2024-04-03\"",
                "\"2024-04-03T00:00:00\"",
                "\"2024-04-03T00:00:00.000Z\"",
                "\" 2024-04-03 \"",
                "[2024,4,3]");
        assertSame(
                "\"2024-03-05T10:15:00Z\"",
                "\"2024-03-05 10:15Z\"",
                "\"2024-03-05t10:15:00z\"",
                "\"2024-03-05T11:15:00.0000000+01:00\"",
                "\"2024-03-05T11:15:00+0100\"",
                "1709633700");
        assertSame("\"2024-03-05T10:15:00.000Z\"", "\"2024-03-05T10:15:00.000+00:00\"", "1709633700000");
    }

    @Test
    void whatIsAmbiguousNamesTheFormAndThePlace() {
        assertRefused("1200", "or set numbers.locale at $.itemId", "\"1,200\"", "\"1.200,00\"", "\"1 200\"");
        assertRefused("1200", "expected an integer but found a string at $.itemId", "\" 1200\"", "\"\"");
        assertRefused("4.50", "expected a number but found a string at $.price", "\"$4.50\"", "\"n/a\"");
        assertRefused("4.50", "or set numbers.locale at $.price", "\"4,50\"");
        assertRefused("2024-04-03", "expected an ISO-8601 date", "03/04/2024", "3.4.2024", "3 Apr 2024", "2024-4-3");
        assertRefused("2024-03-05T10:15:00Z", "offset", "2024-03-05T10:15:00");
        assertRefused("\"title\"", "single quote", "'title'");
        assertRefused("}", "read.trailing-commas", ",}");
        assertRefused("{", "Markdown code fence", "```json\n{");
    }

    @Test
    void namesAndValuesAreWrittenAlike() {
        assertThat(new String(AllEngines.WEB.write(INVOICE), UTF_8)).isEqualTo(CLEAN);
        AllEngines renaming = AllEngines.of(JsonOptions.web().toBuilder()
                .propertyNaming(NamingPolicy.UPPER_SNAKE_CASE)
                .enumNaming(NamingPolicy.KEBAB_CASE)
                .dateFormat(DateStyle.RFC_1123)
                .build());
        byte[] written = renaming.write(INVOICE);
        assertThat(new String(written, UTF_8))
                .contains("\"ITEM_ID\":1200", "\"PRIORITY\":\"critical\"", "Mar 2024 10:15:00 GMT");
        assertThat(renaming.<Invoice>read(written, Invoice.class)).isEqualTo(INVOICE);
    }

    @Test
    void allOfThatHoldsInTurkishOnTheChathamIslands() throws Exception {
        SeparateJvm.assertPasses(
                RealBodiesTest.class,
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Chatham",
                "-Dfile.encoding=ISO-8859-9");
    }

    public static void main(String[] arguments) {
        assertThat("i".toUpperCase(Locale.getDefault())).isEqualTo("İ");
        RealBodiesTest test = new RealBodiesTest();
        test.encodingsAndLineEnds();
        test.otherSpellingsOfTheSameValue();
        test.whatIsAmbiguousNamesTheFormAndThePlace();
        test.namesAndValuesAreWrittenAlike();
    }

    private static void assertSame(String clean, String... spellings) {
        assertThat(CLEAN).contains(clean);
        for (String spelling : spellings) {
            assertThat(AllEngines.WEB.<Invoice>read(CLEAN.replace(clean, spelling), Invoice.class))
                    .as(spelling)
                    .isEqualTo(INVOICE);
        }
    }

    private static void assertRefused(String clean, String message, String... spellings) {
        for (String spelling : spellings) {
            assertThatThrownBy(() -> AllEngines.WEB.read(CLEAN.replace(clean, spelling), Invoice.class), "%s", spelling)
                    .isInstanceOf(JsonReadException.class)
                    .hasMessageContaining(message);
        }
    }
}
