package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Constructor;
import java.util.ArrayDeque;
import java.util.Deque;

/** Makes the copy of a mapper that consults one serializer. */
@SuppressWarnings("serial")
final class MapperCopies {
    private MapperCopies() {}

    static ObjectMapper intercepted(ObjectMapper mapper, Interception hooks) {
        ObjectMapper copy = of(mapper);
        if (hooks.options().sortKeys()) {
            copy.enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        }
        ReadingHooks reading = new ReadingHooks(hooks);
        copy.registerModule(new SimpleModule("briskjson-hooks") {
            @Override
            public void setupModule(SetupContext context) {
                new OwnAnnotationsModule(hooks.decisions()).setupModule(context);
                addLast(context, copy, new WritingHooks(hooks), reading);
            }
        });
        if (copy.isEnabled(MapperFeature.USE_ANNOTATIONS)) {
            AnnotationIntrospector forWriting = copy.getSerializationConfig().getAnnotationIntrospector();
            AnnotationIntrospector forReading = copy.getDeserializationConfig().getAnnotationIntrospector();
            copy.setAnnotationIntrospectors(
                    new HookingIntrospector(forWriting, hooks, reading),
                    new HookingIntrospector(forReading, hooks, reading));
        }
        JsonOptions options = hooks.options();
        if (options.unknownMembers() == UnknownMembers.FAIL) {
            copy.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        }
        if (options.duplicateMembers() == DuplicateMembers.FAIL) {
            copy.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        }
        if (options.coerceSingleValueAsList()) {
            copy.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        }
        return copy;
    }

    /** A modifier that is added goes to the front, even if it was there before. */
    private static void addLast(
            com.fasterxml.jackson.databind.Module.SetupContext context,
            ObjectMapper mapper,
            BeanSerializerModifier writing,
            BeanDeserializerModifier reading) {
        Deque<BeanSerializerModifier> writers = new ArrayDeque<>();
        if (mapper.getSerializerFactory() instanceof BasicSerializerFactory factory) {
            factory.getFactoryConfig().serializerModifiers().forEach(writers::push);
        }
        writers.push(writing);
        writers.forEach(context::addBeanSerializerModifier);
        Deque<BeanDeserializerModifier> readers = new ArrayDeque<>();
        if (mapper.getDeserializationContext().getFactory() instanceof BasicDeserializerFactory factory) {
            factory.getFactoryConfig().deserializerModifiers().forEach(readers::push);
        }
        readers.push(reading);
        readers.forEach(context::addBeanDeserializerModifier);
    }

    /** Jackson refuses to copy a subclass of its mapper, factory or provider that does not say how, and applications have such. */
    static ObjectMapper of(ObjectMapper mapper) {
        try {
            return mapper.copy();
        } catch (IllegalStateException unsaid) {
            JsonFactory factory = new JsonFactory(mapper.getFactory(), null) {};
            factory.setCharacterEscapes(mapper.getFactory().getCharacterEscapes());
            ObjectMapper copy = new ObjectMapper(
                    factory,
                    providerOf(mapper),
                    ((DefaultDeserializationContext) mapper.getDeserializationContext()).copy());
            return copy.setConfig(mapper.getSerializationConfig())
                    .setConfig(mapper.getDeserializationConfig())
                    .setSerializerFactory(mapper.getSerializerFactory())
                    .setInjectableValues(mapper.getInjectableValues());
        }
    }

    private static DefaultSerializerProvider providerOf(ObjectMapper mapper) {
        DefaultSerializerProvider provider = (DefaultSerializerProvider) mapper.getSerializerProvider();
        try {
            return provider.copy();
        } catch (IllegalStateException unsaid) {
            try {
                Constructor<? extends DefaultSerializerProvider> plain =
                        provider.getClass().getDeclaredConstructor();
                plain.trySetAccessible();
                DefaultSerializerProvider fresh = plain.newInstance();
                fresh.setNullKeySerializer(provider.getDefaultNullKeySerializer());
                fresh.setNullValueSerializer(provider.getDefaultNullValueSerializer());
                return fresh;
            } catch (ReflectiveOperationException e) {
                unsaid.addSuppressed(e);
                throw unsaid;
            }
        }
    }
}
