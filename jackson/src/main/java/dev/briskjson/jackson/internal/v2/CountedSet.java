package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.briskjson.jackson.internal.resolved.Interception;
import org.jspecify.annotations.Nullable;

/** Stands for the deserializer of a set until its member is known. Then it has Jackson make one whose elements pass a hook. */
final class CountedSet extends HookedDeserializer {
    private final Interception.Reading elements;
    private final JavaType set;

    CountedSet(Interception.Reading elements, JavaType set, JsonDeserializer<?> usual) {
        super(new Interception.Reading() {}, set, usual, null);
        this.elements = elements;
        this.set = set;
    }

    /** Returns whether the elements of a type pass the hook already. */
    static boolean isCounted(JavaType set) {
        return set.getContentType().getValueHandler() instanceof Elements;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        if (property != null
                && property.getMember() != null
                && context.getAnnotationIntrospector().findDeserializationContentConverter(property.getMember())
                        != null) {
            // Jackson would take the deserializer of the elements for that of the converter's input.
            return super.createContextual(context, property);
        }
        JavaType content = set.getContentType();
        JsonDeserializer<?> each = content.getValueHandler() instanceof JsonDeserializer<?> named
                ? context.handleSecondaryContextualization(named, property, content)
                : context.findContextualValueDeserializer(content, property);
        return context.findContextualValueDeserializer(
                set.withContentValueHandler(new Elements(elements, content, each)), property);
    }

    private static final class Elements extends HookedDeserializer {
        Elements(Interception.Reading hook, JavaType type, JsonDeserializer<?> contextual) {
            super(hook, type, contextual, null);
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            return this;
        }
    }
}
