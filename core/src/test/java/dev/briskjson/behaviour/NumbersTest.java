package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.NumberQuoting;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class NumbersTest extends OnEveryEngine {
    private static final String AT_ROOT = " at $ (line 1, column 1)";

    record Amounts(int count, long id, BigInteger big, double ratio, BigDecimal price, List<Long> ids, Number any) {}

    @JsonNumberHandling(NumberHandling.WRITE_AS_STRING)
    record Quoted(
            int count,
            List<Optional<Double>> ratios,
            Map<Integer, long[]> groups,
            @JsonNumberHandling({}) int plain) {}

    record Named(
            @JsonNumberHandling(NumberHandling.NAMED_FLOATS) float value) {}

    record Formatted(
            @JsonFormat(pattern = "#,##0.00", locale = "de-DE")
            BigDecimal price,

            @JsonFormat(pattern = "000") List<Integer> codes) {}

    record Idle(
            @JsonNumberHandling(NumberHandling.READ_FROM_STRING)
            String text) {}

    private static final Amounts AMOUNTS =
            new Amounts(1, 2, BigInteger.TEN, 0.5, new BigDecimal("1234.50"), List.of(3L), 4);

    @Test
    void anIntegerIsExactOrRefused() {
        assertReadError(
                web(),
                "2147483648",
                int.class,
                "expected an integer from -2147483648 to 2147483647 but found one outside that range" + AT_ROOT);
        assertReadError(
                web(),
                "128",
                byte.class,
                "expected an integer from -128 to 127 but found one outside that range" + AT_ROOT);
        assertReadError(
                web(),
                "-32769",
                Short.class,
                "expected an integer from -32768 to 32767 but found one outside that range" + AT_ROOT);
        for (String text : List.of("9223372036854775808", "-9223372036854775809", "18446744073709551617", "1e19")) {
            assertReadError(
                    web(),
                    text,
                    long.class,
                    "expected an integer from -9223372036854775808 to 9223372036854775807 but found one outside that range"
                            + AT_ROOT);
        }
        for (String text : List.of("1.9", "1e-1", "'1.0'", "'1e2'", "1.0000000000000000000001")) {
            assertReadError(
                    web(),
                    text,
                    int.class,
                    "expected an integer but found a number with a fraction or an exponent" + AT_ROOT);
        }
    }

    @Test
    void wholeDecimalsAreCoercedOnlyOnRequest() {
        assertThat(web().deserialize("[2.0,1e2,-0.0,150e-1]", int[].class)).containsExactly(2, 100, 0, 15);
        assertThat(web().deserialize("1e20", BigInteger.class)).isEqualTo(BigInteger.TEN.pow(20));
        assertReadError(
                general(),
                "2.0",
                int.class,
                "expected an integer but found a number with a fraction or an exponent" + AT_ROOT);
    }

    @Test
    void floatsAreRoundedOnceAndKeepTheSignOfZero() {
        // By way of a double, this would round to the even neighbour below.
        assertThat(web().deserialize("1.00000005960464477539062500001", float.class))
                .isEqualTo(Math.nextUp(1f));
        assertThat(web().serialize(web().deserialize("[-0,-0.0,1e7,0.001,1e-4,2e23,5e-324]", double[].class)))
                .isEqualTo("[-0.0,-0.0,1.0E7,0.001,1.0E-4,2.0E23,4.9E-324]");
        assertThat(web().serialize(web().deserialize("[-0,0.3]", float[].class)))
                .isEqualTo("[-0.0,0.3]");
        assertReadError(web(), "1e999", double.class, "the number is too large for a floating-point value" + AT_ROOT);
        assertReadError(web(), "1e39", float.class, "the number is too large for a floating-point value" + AT_ROOT);
    }

    @Test
    void aBigDecimalKeepsItsScale() {
        for (String text : List.of("1.50", "0.000", "-0.10", "1E+3", "1.0E-9", "123456789012345678901234567890.1200")) {
            assertRoundTrip(web(), new BigDecimal(text), text);
            assertThat(web().deserialize("\"" + text + "\"", BigDecimal.class)).isEqualTo(new BigDecimal(text));
        }
    }

    @Test
    void aQuotedNumberFollowsTheGrammar() {
        assertThat(web().deserialize(json("['007','-1','\\u0031']"), int[].class))
                .containsExactly(7, -1, 1);
        for (String text : List.of("'1a'", "'1 '", "'5%'", "'++1'", "'0x1'", "'-'", "'１'", "'1d'", "'.'")) {
            assertReadError(web(), text, int.class, "expected an integer but found a string" + AT_ROOT);
            assertReadError(web(), text, double.class, "expected a number but found a string" + AT_ROOT);
        }
        assertReadError(general(), "'1'", int.class, "expected an integer but found a string" + AT_ROOT);
        assertReadError(web(), "007", int.class, "a number must not start with a zero" + AT_ROOT);
    }

    @Test
    void whatIsWrittenQuotedIsReadQuoted() {
        assertRoundTrip(
                with(JsonOptions.strict().toBuilder()
                        .writeNumbersAsString(NumberQuoting.LONGS)
                        .build()),
                AMOUNTS,
                "{'count':1,'id':'2','big':'10','ratio':0.5,'price':1234.50,'ids':['3'],'any':4}");
        assertRoundTrip(
                with(JsonOptions.strict().toBuilder()
                        .writeNumbersAsString(NumberQuoting.ALWAYS)
                        .build()),
                AMOUNTS,
                "{'count':'1','id':'2','big':'10','ratio':'0.5','price':'1234.50','ids':['3'],'any':'4'}");
        assertThat(web(options -> options.writeNumbersAsString(NumberQuoting.LONGS))
                        .serialize(Map.of(1L, List.of(2L, 3, new AtomicLong(4)))))
                .isEqualTo(json("{'1':['2',3,'4']}"));
    }

    @Test
    void namedFloatsGoBothWaysOrNeither() {
        assertRoundTrip(
                web(), new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}, "['Infinity','-Infinity']");
        assertRoundTrip(strict(), new Named(Float.NaN), "{'value':'NaN'}");
        assertReadError(
                general(),
                "'NaN'",
                double.class,
                "expected a number but found a named float; to accept those, turn on numbers.named-floats" + AT_ROOT);
        assertReadError(
                web(), "NaN", double.class, "expected a number but found a named float without quotes" + AT_ROOT);
        assertThatThrownBy(() -> general().serialize(List.of(Double.NaN)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("NaN is not a JSON number; numbers.named-floats writes it as a string at $[0]");
    }

    @Test
    void handlingReachesIntoContainersAndAMemberBeatsItsType() {
        String text = json("{'count':'1','ratios':['0.5',null],'groups':{'2':['3']},'plain':4}");
        assertThat(strict().serialize(strict().deserialize(text, Quoted.class))).isEqualTo(text);
        assertReadError(
                web(),
                "{'plain':'4'}",
                Quoted.class,
                "expected an integer but found a string at $.plain (line 1, column 10)");
        assertThatThrownBy(() -> web().serialize(new Idle("")))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("@JsonNumberHandling has no effect on java.lang.String");
    }

    @Test
    void aLocaleSpellsQuotedNumbers() {
        JsonSerializer spanish = web(options ->
                options.numberLocale(Locale.forLanguageTag("es-ES")).writeNumbersAsString(NumberQuoting.ALWAYS));
        assertRoundTrip(spanish, new BigDecimal("374232547.120"), "'374.232.547,120'");
        assertThat(spanish.deserialize(json("['-1.000,5',1.5]"), double[].class))
                .containsExactly(-1000.5, 1.5);
        assertReadError(spanish, "'1.5'", double.class, "expected a number but found a string" + AT_ROOT);
        assertRoundTrip(
                spanish, Map.of(1000, 10_000), new TypeRef<Map<Integer, Integer>>() {}.type(), "{'1000':'10.000'}");
    }

    @Test
    void aPatternSpellsOneMember() {
        assertRoundTrip(
                strict(), new Formatted(new BigDecimal("1234.50"), List.of(7)), "{'price':'1.234,50','codes':['007']}");
    }

    @Test
    void theLengthLimitCountsExponents() {
        JsonSerializer json = web(options -> options.maxNumberLength(5));
        String message = "the number is longer than 5 characters (limits.max-number-length)" + AT_ROOT;
        for (Class<?> type : List.of(
                int.class,
                long.class,
                double.class,
                float.class,
                BigDecimal.class,
                BigInteger.class,
                Object.class,
                String.class)) {
            assertThat(json.<Object>deserialize("12345", (Type) type)).isNotNull();
            assertReadError(json, "123456", type, message);
        }
        assertReadError(json, "'123456'", long.class, message);
        assertReadError(json, "1e9", BigDecimal.class, message);
        assertReadError(json, "1e-9", BigDecimal.class, message);
        assertReadError(json, "1e9", BigInteger.class, message);
    }
}
