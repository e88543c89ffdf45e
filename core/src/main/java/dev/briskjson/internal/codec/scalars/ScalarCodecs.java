package dev.briskjson.internal.codec.scalars;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Unreadable;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the codec for a JDK type that is one token. Dates and times have a family of their own. */
public final class ScalarCodecs {
    private static final int MAX_VERSION_LENGTH = 255;

    private ScalarCodecs() {}

    public static @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> type = Types.boxed(context.rawType());
        if (type == String.class) {
            return new StringCodec();
        } else if (type == Boolean.class) {
            return new BooleanCodec(context);
        } else if (type == Character.class) {
            return new CharCodec(context);
        } else if (type == UUID.class) {
            return new UuidCodec();
        } else if (type == byte[].class) {
            return new BinaryCodec();
        }
        JsonConverter<?> number = NumberCodecs.create(context);
        if (number != null) {
            return number;
        } else if (!Types.isJdk(type)) {
            return UnsignedCodec.create(context);
        }
        JsonConverter<?> parsed = parsedFromText(type);
        return parsed != null ? parsed : asAnotherScalar(type, context);
    }

    /** Finds the codec for a kind of text or number that has no codec of its own, such as a user's. */
    public static @Nullable JsonConverter<?> createForSubclass(CodecContext context) {
        Class<?> type = context.rawType();
        if (CharSequence.class.isAssignableFrom(type)) {
            Codec<Object> strings = context.inner(String.class);
            return new MappedCodec(strings, Object::toString, fromString(type));
        }
        if (Number.class.isAssignableFrom(type)) {
            Codec<Object> decimals = context.inner(BigDecimal.class);
            Function<Object, @Nullable Object> wrap = fromString(type);
            return new MappedCodec(
                    decimals, value -> new BigDecimal(value.toString()), value -> wrap.apply(value.toString()));
        }
        return null;
    }

    private static Function<Object, @Nullable Object> fromString(Class<?> type) {
        if (type.isAssignableFrom(String.class)) {
            return text -> text;
        }
        Function<Object, @Nullable Object> constructor = Handles.constructor(type, String.class);
        return constructor != null
                ? constructor
                : new Unreadable(type, "give it a constructor that takes a String, or register a converter");
    }

    private static @Nullable JsonConverter<?> parsedFromText(Class<?> type) {
        if (type == URI.class) {
            return new PossiblyEmpty<>("a URI", text -> new URI(text.trim()), URI::toString);
        } else if (type == URL.class) {
            return new UrlCodec();
        } else if (type == Locale.class) {
            return new PossiblyEmpty<>(
                    "a language tag such as en-US", text -> LocaleText.parse(text.trim()), LocaleText::print);
        } else if (type == Currency.class) {
            return new TextFormCodec<>(
                    "a currency code such as EUR",
                    text -> Currency.getInstance(text.trim()),
                    Currency::getCurrencyCode);
        } else if (Charset.class.isAssignableFrom(type)) {
            return new TextFormCodec<>(
                    "the name of a charset such as UTF-8", text -> Charset.forName(text.trim()), Charset::name);
        } else if (type == Pattern.class) {
            return new RegexCodec(ScalarCodecs::patternWithFlags);
        } else if (type == Runtime.Version.class) {
            return new TextFormCodec<>("a version such as 17.0.2", ScalarCodecs::version, Runtime.Version::toString);
        }
        return null;
    }

    private static @Nullable JsonConverter<?> asAnotherScalar(Class<?> type, CodecContext context) {
        if (type == char[].class) {
            return new CharArrayCodec(context);
        } else if (CharBuffer.class.isAssignableFrom(type)) {
            return MappedCodec.of(CharBuffer.class, String.class, context, CharBuffer::toString, CharBuffer::wrap);
        } else if (ByteBuffer.class.isAssignableFrom(type)) {
            return MappedCodec.of(ByteBuffer.class, byte[].class, context, ScalarCodecs::remaining, ByteBuffer::wrap);
        } else if (type == AtomicBoolean.class) {
            return MappedCodec.of(AtomicBoolean.class, Boolean.class, context, AtomicBoolean::get, AtomicBoolean::new);
        } else if (type == AtomicInteger.class) {
            return MappedCodec.of(AtomicInteger.class, Integer.class, context, AtomicInteger::get, AtomicInteger::new);
        } else if (type == AtomicLong.class) {
            return MappedCodec.of(AtomicLong.class, Long.class, context, AtomicLong::get, AtomicLong::new);
        } else if (type == LongAdder.class) {
            return MappedCodec.of(LongAdder.class, Long.class, context, LongAdder::sum, sum -> {
                LongAdder adder = new LongAdder();
                adder.add(sum);
                return adder;
            });
        } else if (type == DoubleAdder.class) {
            return MappedCodec.of(DoubleAdder.class, Double.class, context, DoubleAdder::sum, sum -> {
                DoubleAdder adder = new DoubleAdder();
                adder.add(sum);
                return adder;
            });
        }
        return null;
    }

    /** The JDK's parser takes stack for each part of the number. */
    private static Runtime.Version version(String text) {
        if (text.length() > MAX_VERSION_LENGTH) {
            throw new IllegalArgumentException("the version is too long");
        }
        return Runtime.Version.parse(text);
    }

    /** Flags that were given beside the expression go into it, since there is no other place for them. */
    private static String patternWithFlags(Pattern pattern) {
        String text = pattern.pattern();
        int flags = pattern.flags();
        if ((flags & Pattern.LITERAL) != 0) {
            text = Pattern.quote(text);
        } else if (flags == 0 || flags == Pattern.compile(text).flags()) {
            return text;
        }
        if ((flags & Pattern.CANON_EQ) != 0) {
            throw WriteFailure.of("a regular expression with CANON_EQ has no text form");
        }
        // The letter of each flag, by its bit; LITERAL and CANON_EQ have none.
        String letters = "dixm su U";
        StringBuilder inline = new StringBuilder();
        for (int bit = 0; bit < letters.length(); bit++) {
            if ((flags & 1 << bit) != 0 && letters.charAt(bit) != ' ') {
                inline.append(letters.charAt(bit));
            }
        }
        return inline.isEmpty() ? text : "(?" + inline + ")" + text;
    }

    private static byte[] remaining(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(buffer.position(), bytes);
        return bytes;
    }

    /** A text form in which the empty string is a value, and so is never taken for null. */
    private static final class PossiblyEmpty<T> extends TextFormCodec<T> {
        PossiblyEmpty(String form, Parser<T> parser, Function<T, String> printer) {
            super(form, parser, printer);
        }

        @Override
        public @Nullable T read(JsonInput in) {
            return in.takeNull() ? null : readValue(in);
        }

        @Override
        public void writeKey(JsonOutput out, T key) {
            // For a locale this is en_GB, as stock Spring Boot writes a key, and not the tag that it writes as a value.
            StringPrinter.write(out, key.toString());
        }
    }

    /** A URL looks up its host to hash itself, so input must not put one in a map. */
    private static final class UrlCodec extends TextFormCodec<URL> {
        UrlCodec() {
            super("a URL", URL::new, URL::toString);
        }

        @Override
        public boolean supportsKeys() {
            return false;
        }
    }
}
