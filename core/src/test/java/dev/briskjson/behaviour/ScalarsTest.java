package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.error.JsonDefinitionException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ScalarsTest extends OnEveryEngine {
    record Primitives(
            boolean flag, byte tiny, short small, char letter, int count, long big, float part, double ratio) {}

    record Boxes(Boolean flag, Character letter, Integer count, UUID id, String text) {}

    record Atomics(
            AtomicBoolean flag,
            AtomicInteger count,
            AtomicLong big,
            AtomicReference<UUID> id,
            AtomicIntegerArray ints,
            AtomicLongArray longs,
            AtomicReferenceArray<String> names,
            LongAdder sum,
            DoubleAdder total) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Texts(CharSequence any, StringBuilder builder, StringBuffer buffer, CharBuffer chars, char[] array) {}

    record Word(String text) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    static class Rate extends BigDecimal {
        Rate(String text) {
            super(text);
        }
    }

    @Test
    void aUsersTextOrNumberGoesThroughItsString() {
        assertRoundTrip(
                web(),
                Map.of(new Word("vat"), new Rate("0.190")),
                new TypeRef<Map<Word, Rate>>() {}.type(),
                "{'vat':0.190}");
        assertThat(web().deserialize("1", Rate.class)).isInstanceOf(Rate.class);
    }

    @Test
    void primitivesRoundTrip() {
        assertRoundTrip(
                strict(),
                new Primitives(true, (byte) -128, (short) 32767, 'é', -1, Long.MIN_VALUE, 0.1f, 0.1),
                "{'flag':true,'tiny':-128,'small':32767,'letter':'é','count':-1,'big':-9223372036854775808,'part':0.1,'ratio':0.1}");
        assertReadError(
                web(),
                "'ab'",
                char.class,
                "expected a string of one character but found one of another length at $ (line 1, column 1)");
    }

    @Test
    void atomicsAndTextsAreTheirValues() {
        assertRewritten(
                Atomics.class,
                "{'flag':true,'count':1,'big':2,'id':null,'ints':[1],'longs':[2],'names':['a',null],'sum':3,'total':0.5}");
        assertRewritten(Texts.class, "{'any':'a','builder':'b','buffer':'','chars':'d','array':'ef'}");
        assertThat(web().deserialize(json("['e','f']"), char[].class)).containsExactly('e', 'f');
        assertThat(web().serialize(CharBuffer.wrap("a"), CharSequence.class)).isEqualTo(json("'a'"));
    }

    @Test
    void textFormsRoundTrip() {
        assertRoundTrip(
                web(),
                UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                "'123e4567-e89b-12d3-a456-426614174000'");
        assertRoundTrip(web(), URI.create("https://example.com/a?b=c"), "'https://example.com/a?b=c'");
        assertRoundTrip(web(), Currency.getInstance("EUR"), "'EUR'");
        assertRoundTrip(web(), StandardCharsets.UTF_8, Charset.class, "'UTF-8'");
        assertRoundTrip(web(), Runtime.Version.parse("17.0.2+8"), "'17.0.2+8'");
        assertRoundTrip(web(), BitSet.valueOf(new long[] {0b101}), "[true,false,true]");
        assertRoundTrip(web(), Locale.forLanguageTag("zh-Hans-CN"), "'zh-Hans-CN'");
        assertRewritten(URL.class, "'https://example.com/?q={a}|b'");
        assertRewritten(Pattern.class, "'(?i)a+'");
        assertThat(web().serialize(Pattern.compile("a+", Pattern.CASE_INSENSITIVE | Pattern.DOTALL)))
                .isEqualTo(json("'(?is)a+'"));
    }

    @Test
    void anEmptyUriOrLocaleIsAValue() {
        assertRoundTrip(web(), URI.create(""), "''");
        assertRoundTrip(web(), Locale.ROOT, "''");
    }

    @Test
    void everyLocaleIsReadFromItsTagAndFromItsPrintedForm() {
        JsonSerializer json = web();
        List<Locale> locales = new ArrayList<>(List.of(Locale.getAvailableLocales()));
        locales.addAll(List.of(
                new Locale("", "US"),
                new Locale("en", "US", "WIN"),
                Locale.forLanguageTag("de-DE-u-co-phonebk"),
                Locale.forLanguageTag("sr-Latn-RS-u-nu-latn")));
        for (Locale locale : locales) {
            assertThat(json.deserialize("\"" + locale + "\"", Locale.class)).isEqualTo(locale);
            assertThat(json.deserialize(json.serialize(locale), Locale.class).toLanguageTag())
                    .isEqualTo(locale.toLanguageTag());
        }
    }

    @Test
    void otherSpellingsAreRead() {
        UUID id = UUID.fromString("12345678-1234-5678-1234-567812345abc");
        for (String text : List.of(
                "'12345678-1234-5678-1234-567812345ABC'",
                "' 12345678-1234-5678-1234-567812345abc '",
                "'EjRWeBI0VngSNFZ4EjRavA=='")) {
            assertThat(web().deserialize(json(text), UUID.class)).isEqualTo(id);
        }
        assertThat(web().deserialize(json("' urn:a '"), URI.class)).isEqualTo(URI.create("urn:a"));
    }

    @Test
    void aBadTextFormNamesTheRightOne() {
        Map.of(
                        UUID.class,
                        "a UUID such as 123e4567-e89b-12d3-a456-426614174000",
                        URI.class,
                        "a URI",
                        URL.class,
                        "a URL",
                        Locale.class,
                        "a language tag such as en-US",
                        Currency.class,
                        "a currency code such as EUR",
                        Charset.class,
                        "the name of a charset such as UTF-8",
                        Pattern.class,
                        "a regular expression",
                        Runtime.Version.class,
                        "a version such as 17.0.2",
                        byte[].class,
                        "a Base64 string")
                .forEach((type, form) -> assertReadError(
                        web(),
                        " '( secret'",
                        type,
                        "expected " + form + " but found another string at $ (line 1, column 2)"));
    }

    @Test
    void urlsAreNeverHashed() {
        assertThatThrownBy(() -> web().deserialize("[]", new TypeRef<Set<URL>>() {}))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageEndingWith("use a List, or URI");
    }

    @Test
    void binaryIsBase64() {
        byte[] bytes = {-5, -1, 0, 1};
        assertRoundTrip(web(), bytes, "'+/8AAQ=='");
        assertRoundTrip(web(), new byte[0], "''");
        for (String text : List.of("'+/8AAQ'", "'-_8AAQ'", "'+/8A\\r\\nAQ=='", "[-5,255,0,1]")) {
            assertThat(web().deserialize(json(text), byte[].class)).isEqualTo(bytes);
        }
        assertReadError(
                web(),
                "[256]",
                byte[].class,
                "expected an integer from -128 to 255 but found one outside that range at $[0] (line 1, column 2)");
        byte[] large = new byte[100_001];
        new Random(1).nextBytes(large);
        assertRoundTrip(web(), large, "'" + Base64.getEncoder().encodeToString(large) + "'");
    }

    @Test
    void aBufferIsWrittenFromItsPositionAndLeftAlone() {
        ByteBuffer buffer = ByteBuffer.wrap(new byte[] {9, 1, 2, 3}).position(1);
        assertRoundTrip(web(), buffer, ByteBuffer.class, "'AQID'");
        assertThat(web().serialize(buffer.asReadOnlyBuffer())).isEqualTo(json("'AQID'"));
        assertThat(buffer.position()).isEqualTo(1);
    }

    @Test
    void booleansAreCoercedOnlyOnRequest() {
        assertThat(web().deserialize(json("['TRUE','false',1,0]"), boolean[].class))
                .containsExactly(true, false, true, false);
        assertReadError(web(), "2", boolean.class, "expected a boolean but found a number at $ (line 1, column 1)");
        assertReadError(
                general(), "'true'", boolean.class, "expected a boolean but found a string at $ (line 1, column 1)");
    }

    @Test
    void anEmptyStringIsNullForWhatIsNotText() {
        assertThat(web().deserialize(json("{'flag':'','letter':'','count':'','id':'','text':''}"), Boxes.class))
                .isEqualTo(new Boxes(null, null, null, null, ""));
        assertReadError(web(), "''", int.class, "expected an integer but found a string at $ (line 1, column 1)");
        assertReadError(
                general(), "''", Integer.class, "expected an integer but found a string at $ (line 1, column 1)");
    }

    @Test
    void aScalarBecomesAStringAsWritten() {
        assertThat(web().deserialize("[1.50,1e2,-0,true]", String[].class))
                .containsExactly("1.50", "1e2", "-0", "true");
        assertReadError(web(), "{}", String.class, "expected a string but found an object at $ (line 1, column 1)");
        assertReadError(general(), "1", String.class, "expected a string but found a number at $ (line 1, column 1)");
    }

    @Test
    void nullFillsAPrimitiveOnlyOnRequest() {
        String nulls =
                "{'flag':null,'tiny':null,'small':null,'letter':null,'count':null,'big':null,'part':null,'ratio':null}";
        assertThat(web(options -> options.coerceNullAsDefault(true)).deserialize(json(nulls), Primitives.class))
                .isEqualTo(new Primitives(false, (byte) 0, (short) 0, '\0', 0, 0, 0, 0));
        assertReadError(
                web(), nulls, Primitives.class, "expected a boolean but found null at $.flag (line 1, column 9)");
    }

    private void assertRewritten(Class<?> type, String text) {
        assertThat(web().serialize(web().deserialize(json(text), type))).isEqualTo(json(text));
    }
}
