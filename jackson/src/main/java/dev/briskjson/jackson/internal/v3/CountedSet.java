package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;

/** Stands for the deserializer of a set until its member is known. Then it has Jackson make one whose elements pass a hook. */
final class CountedSet extends HookedDeserializer {
    private final Interception.Reading elements;
    private final JavaType set;

    CountedSet(Interception.Reading elements, JavaType set, ValueDeserializer<?> usual) {
        super(new Interception.Reading() {}, set, usual, null);
        this.elements = elements;
        this.set = set;
    }

    /** Returns whether the elements of a type pass the hook already. */
    static boolean isCounted(JavaType set) {
        return set.getContentType().getValueHandler() instanceof Elements;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        if (property != null
                && property.getMember() != null
                && context.getAnnotationIntrospector()
                                .findDeserializationContentConverter(context.getConfig(), property.getMember())
                        != null) {
            // Jackson would take the deserializer of the elements for that of the converter's input.
            return super.createContextual(context, property);
        }
        JavaType content = set.getContentType();
        ValueDeserializer<?> each = content.getValueHandler() instanceof ValueDeserializer<?> named
                ? context.handleSecondaryContextualization(named, property, content)
                : context.findContextualValueDeserializer(content, property);
        return context.findContextualValueDeserializer(
                set.withContentValueHandler(new Elements(elements, content, each)), property);
    }

    private static final class Elements extends HookedDeserializer {
        Elements(Interception.Reading hook, JavaType type, ValueDeserializer<?> contextual) {
            super(hook, type, contextual, null);
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            return this;
        }
    }
}
