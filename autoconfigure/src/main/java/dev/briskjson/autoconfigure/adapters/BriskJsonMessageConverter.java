package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.error.JsonException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.messaging.Message;
import org.springframework.messaging.MessageHeaders;
import org.springframework.messaging.converter.AbstractMessageConverter;
import org.springframework.messaging.converter.MessageConversionException;
import org.springframework.util.ClassUtils;
import org.springframework.util.MimeType;
import org.springframework.util.MimeTypeUtils;

/**
 * Converts the payloads of Spring Messaging, such as STOMP's. It honours {@code @JsonView}, and leaves text and bytes to the
 * converters after it unless a message says that it is JSON.
 */
public final class BriskJsonMessageConverter extends AbstractMessageConverter {
    private static final String VIEW = "com.fasterxml.jackson.annotation.JsonView";

    private final JsonPayloads json;

    /** Creates the converter. */
    public BriskJsonMessageConverter(JsonPayloads json) {
        super(MimeTypeUtils.APPLICATION_JSON, new MimeType("application", "*+json"));
        this.json = Objects.requireNonNull(json, "json");
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type != String.class && type != byte[].class;
    }

    @Override
    protected boolean canConvertFrom(Message<?> message, Class<?> target) {
        return takes(target, message.getHeaders());
    }

    @Override
    protected boolean canConvertTo(Object payload, @Nullable MessageHeaders headers) {
        return takes(payload.getClass(), headers);
    }

    private boolean takes(Class<?> type, @Nullable MessageHeaders headers) {
        return supportsMimeType(headers) && (supports(type) || getMimeType(headers) != null);
    }

    @Override
    protected @Nullable Object convertFromInternal(Message<?> message, Class<?> target, @Nullable Object hint) {
        Object payload = message.getPayload();
        if (ClassUtils.isAssignableValue(target, payload)) {
            return payload;
        }
        try {
            Charset charset = charsetOf(message.getHeaders());
            byte[] bytes = payload instanceof byte[] given && charset.equals(StandardCharsets.UTF_8)
                    ? given
                    : (payload instanceof byte[] other ? new String(other, charset) : payload.toString())
                            .getBytes(StandardCharsets.UTF_8);
            return inViewOf(hint).read(bytes, declared(target, hint));
        } catch (JsonException e) {
            throw new MessageConversionException(message, "Could not read JSON: " + e.getMessage(), e);
        }
    }

    @Override
    protected Object convertToInternal(Object payload, @Nullable MessageHeaders headers, @Nullable Object hint) {
        try {
            byte[] bytes = inViewOf(hint).write(payload, payload.getClass());
            Charset charset = charsetOf(headers);
            if (getSerializedPayloadClass() == String.class) {
                return new String(bytes, StandardCharsets.UTF_8);
            }
            return charset.name().startsWith("UTF-") && !charset.equals(StandardCharsets.UTF_8)
                    ? new String(bytes, StandardCharsets.UTF_8).getBytes(charset)
                    : bytes;
        } catch (JsonException e) {
            throw new MessageConversionException("Could not write JSON: " + e.getMessage(), e);
        }
    }

    private Charset charsetOf(@Nullable MessageHeaders headers) {
        MimeType type = getMimeType(headers);
        return type == null || type.getCharset() == null ? StandardCharsets.UTF_8 : type.getCharset();
    }

    /** A handler's parameter may be the payload, or an Optional or a Message of it. */
    private static Type declared(Class<?> target, @Nullable Object hint) {
        if (!(hint instanceof MethodParameter given)) {
            return target;
        }
        MethodParameter parameter = given.nestedIfOptional();
        parameter = Message.class.isAssignableFrom(parameter.getNestedParameterType()) ? parameter.nested() : parameter;
        return GenericTypeResolver.resolveType(
                parameter.getNestedGenericParameterType(), parameter.getContainingClass());
    }

    private JsonPayloads inViewOf(@Nullable Object hint) {
        if (hint instanceof Class<?> view) {
            return json.inView(view);
        }
        MergedAnnotation<Annotation> mark = annotationsOf(hint).get(VIEW);
        if (!mark.isPresent()) {
            return json;
        }
        Class<?>[] views = mark.getClassArray("value");
        if (views.length != 1) {
            throw new IllegalArgumentException("@JsonView on " + hint + " must name exactly one class");
        }
        return json.inView(views[0]);
    }

    /** A method has the annotations of those that it implements too. Spring has merged those of a parameter already. */
    private static MergedAnnotations annotationsOf(@Nullable Object hint) {
        if (hint instanceof MethodParameter parameter) {
            return parameter.getParameterIndex() < 0
                    ? MergedAnnotations.from(parameter.getExecutable(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                    : MergedAnnotations.from(parameter.getParameterAnnotations());
        }
        return hint instanceof Annotation one ? MergedAnnotations.from(one) : MergedAnnotations.from();
    }
}
