package dev.briskjson.autoconfigure.internal.http;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** The media types and charsets that we serve beyond those of Spring's own JSON converter. */
public final class JsonMediaTypes {
    private static final Set<String> WIDE_CHARSETS = Set.of("UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE");

    private JsonMediaTypes() {}

    /** Returns the Content-Type. The usual one is not parsed. */
    static @Nullable MediaType of(HttpHeaders headers) {
        return MediaType.APPLICATION_JSON_VALUE.equals(headers.getFirst(HttpHeaders.CONTENT_TYPE))
                ? MediaType.APPLICATION_JSON
                : headers.getContentType();
    }

    /** Returns the media types for a class: those of the converter, and NDJSON for a stream. */
    public static List<MediaType> supported(Class<?> type, List<MediaType> stock) {
        return Stream.class.isAssignableFrom(type)
                ? Stream.concat(stock.stream(), Stream.of(MediaType.APPLICATION_NDJSON))
                        .toList()
                : stock;
    }

    /** Returns whether this is a stream as NDJSON. */
    public static boolean readsLines(Class<?> type, @Nullable MediaType mediaType) {
        return isLines(mediaType) && Stream.class.isAssignableFrom(type);
    }

    /** Returns whether this is a stream as NDJSON, which is written in UTF-8 only. */
    public static boolean writesLines(Class<?> type, @Nullable MediaType mediaType) {
        return readsLines(type, mediaType) && charsetOf(mediaType).equals(StandardCharsets.UTF_8);
    }

    /** Spring asks several times for each request. It keeps both parts in lower case, so no case has to be ignored. */
    static boolean isLines(@Nullable MediaType mediaType) {
        return mediaType != null
                && mediaType.getSubtype().equals(MediaType.APPLICATION_NDJSON.getSubtype())
                && mediaType.getType().equals(MediaType.APPLICATION_NDJSON.getType());
    }

    /** Returns whether Spring's own converters for text, bytes and files take a class before its JSON converter does. */
    public static boolean isSentAsItIs(Class<?> type) {
        return type == String.class || type == byte[].class || Resource.class.isAssignableFrom(type);
    }

    static boolean isActuators(@Nullable MediaType mediaType) {
        return mediaType != null && mediaType.getSubtype().startsWith("vnd.spring-boot.actuator");
    }

    public static Charset charsetOf(@Nullable MediaType mediaType) {
        Charset declared = mediaType != null ? mediaType.getCharset() : null;
        return declared != null ? declared : StandardCharsets.UTF_8;
    }

    /** Returns the charset in which Spring has Jackson write a body. */
    public static Charset jacksonsCharsetOf(@Nullable MediaType mediaType) {
        Charset declared = charsetOf(mediaType);
        return WIDE_CHARSETS.contains(declared.name()) ? declared : StandardCharsets.UTF_8;
    }

    /** The serializer tells these apart by itself. */
    static boolean isUnicode(Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                || charset.name().startsWith("UTF-")
                || charset.equals(StandardCharsets.US_ASCII);
    }
}
