package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyMetadata;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerFactory;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.briskjson.jackson.internal.resolved.Deferred;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Builds deserializers in which the members' classes are {@link Deferred}. They have a cache of their own, and never reach the mapper's. */
final class ShallowReaders {
    private final ObjectMapper mapper;
    private final DeserializerFactoryConfig modules;
    private final DefaultDeserializationContext withOwnCache;

    private ShallowReaders(ObjectMapper mapper, BeanDeserializerFactory factory) {
        this.mapper = mapper;
        modules = factory.getFactoryConfig();
        withOwnCache = new DefaultDeserializationContext.Impl(factory);
    }

    /** Returns null for a mapper that they do not suit. */
    static @Nullable ShallowReaders of(ObjectMapper mapper) {
        JacksonObject context = JacksonObject.of(mapper.getDeserializationContext());
        JacksonObject factory = context.part("getFactory()");
        return context.is("Impl")
                        && Deferred.suitsMapper(
                                factory,
                                mapper.getDeserializationConfig()
                                        .getAnnotationIntrospector()
                                        .allIntrospectors())
                ? new ShallowReaders(mapper, (BeanDeserializerFactory) factory.target())
                : null;
    }

    /** Returns a context in which to look for one type. */
    DeserializationContext contextFor(JavaType root) {
        return withOwnCache.with(new Deferring(root)).createDummyInstance(mapper.getDeserializationConfig());
    }

    @SuppressWarnings("serial")
    private final class Deferring extends BeanDeserializerFactory {
        /** The first bean is the one that was asked for, unless that was a container. */
        private boolean isPastRoot;

        Deferring(JavaType root) {
            super(modules);
            isPastRoot = root.isContainerType() || root.isReferenceType();
        }

        @Override
        public JsonDeserializer<Object> buildBeanDeserializer(
                DeserializationContext context, JavaType type, BeanDescription bean) throws JsonMappingException {
            return defers(context, type, bean) ? new StandIn(type) : super.buildBeanDeserializer(context, type, bean);
        }

        @Override
        public JsonDeserializer<Object> createBuilderBasedDeserializer(
                DeserializationContext context, JavaType type, BeanDescription bean, Class<?> builder)
                throws JsonMappingException {
            return defers(context, type, bean)
                    ? new StandIn(type)
                    : super.createBuilderBasedDeserializer(context, type, bean, builder);
        }

        private boolean defers(DeserializationContext context, JavaType type, BeanDescription bean) {
            boolean isMember = isPastRoot;
            isPastRoot = true;
            return isMember
                    && Deferred.suitsClass(type.getRawClass())
                    && context.getAnnotationIntrospector().findObjectIdInfo(bean.getClassInfo()) == null;
        }
    }

    /** It reads a value only where Jackson serves the member or container around that. */
    private final class StandIn extends JsonDeserializer<Object> implements Deferred, ContextualDeserializer {
        private final JavaType type;

        StandIn(JavaType type) {
            this.type = type;
        }

        @Override
        public Object deferredType() {
            return type;
        }

        @Override
        public JsonDeserializer<Object> real() throws JsonMappingException {
            return contextFor(type).findNonContextualValueDeserializer(type);
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty member)
                throws JsonMappingException {
            PropertyMetadata asked = member == null ? PropertyMetadata.STD_OPTIONAL : member.getMetadata();
            boolean isPlain = member == null
                    || (member instanceof SettableBeanProperty
                            && member.getMember() != null
                            && Deferred.suitsMember(Jackson2Dialect.annotationsOf(member.getMember()))
                            && asked.getMergeInfo() == null
                            && asked.getValueNulls() == null
                            && asked.getContentNulls() == null);
            return isPlain ? this : context.handlePrimaryContextualization(real(), member, type);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return context.findContextualValueDeserializer(type, null).deserialize(in, context);
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer typing)
                throws IOException {
            return context.findContextualValueDeserializer(type, null).deserializeWithType(in, context, typing);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context, Object into) throws IOException {
            return context.findContextualValueDeserializer(type, null).deserialize(in, context, into);
        }

        /** The prefix of an unwrapped member reaches the classes that it holds. */
        @Override
        public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer renaming) {
            return Resolver.ask(this::real).unwrappingDeserializer(renaming);
        }

        @Override
        public Class<?> handledType() {
            return type.getRawClass();
        }
    }
}
