package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Deferred;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyMetadata;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.DeserializerFactoryConfig;
import tools.jackson.databind.deser.BeanDeserializerFactory;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.DeserializerCache;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Builds deserializers in which the members' classes are {@link Deferred}. They have a cache of their own, and never reach the mapper's. */
final class ShallowReaders {
    private final ObjectMapper mapper;
    private final DeserializerFactoryConfig modules;
    private final DeserializerCache cache = new DeserializerCache();

    private ShallowReaders(ObjectMapper mapper, BeanDeserializerFactory factory) {
        this.mapper = mapper;
        modules = factory.getFactoryConfig();
    }

    /** Returns null for a mapper that they do not suit. */
    static @Nullable ShallowReaders of(ObjectMapper mapper) {
        JacksonObject context = JacksonObject.of(mapper._deserializationContext());
        JacksonObject factory = context.part("_factory");
        return context.is("Impl")
                        && Deferred.suitsMapper(
                                factory,
                                mapper.deserializationConfig()
                                        .getAnnotationIntrospector()
                                        .allIntrospectors())
                ? new ShallowReaders(mapper, (BeanDeserializerFactory) factory.target())
                : null;
    }

    /** Returns a context in which to look for one type. */
    DeserializationContext contextFor(JavaType root) {
        return new DeserializationContextExt.Impl(
                mapper.tokenStreamFactory(), new Deferring(root), cache, mapper.deserializationConfig(), null, null);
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
        public ValueDeserializer<Object> buildBeanDeserializer(
                DeserializationContext context, JavaType type, BeanDescription.Supplier bean) {
            return defers(context, type, bean) ? new StandIn(type) : super.buildBeanDeserializer(context, type, bean);
        }

        @Override
        public ValueDeserializer<Object> createBuilderBasedDeserializer(
                DeserializationContext context, JavaType type, BeanDescription.Supplier bean, Class<?> builder) {
            return defers(context, type, bean)
                    ? new StandIn(type)
                    : super.createBuilderBasedDeserializer(context, type, bean, builder);
        }

        private boolean defers(DeserializationContext context, JavaType type, BeanDescription.Supplier bean) {
            boolean isMember = isPastRoot;
            isPastRoot = true;
            return isMember
                    && Deferred.suitsClass(type.getRawClass())
                    && context.getAnnotationIntrospector().findObjectIdInfo(context.getConfig(), bean.getClassInfo())
                            == null;
        }
    }

    /** It reads a value only where Jackson serves the member or container around that. */
    private final class StandIn extends ValueDeserializer<Object> implements Deferred {
        private final JavaType type;

        StandIn(JavaType type) {
            this.type = type;
        }

        @Override
        public Object deferredType() {
            return type;
        }

        @Override
        public ValueDeserializer<Object> real() {
            return contextFor(type).findNonContextualValueDeserializer(type);
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty member) {
            PropertyMetadata asked = member == null ? PropertyMetadata.STD_OPTIONAL : member.getMetadata();
            boolean isPlain = member == null
                    || (member instanceof SettableBeanProperty
                            && member.getMember() != null
                            && Deferred.suitsMember(Jackson3Dialect.annotationsOf(member.getMember()))
                            && asked.getMergeInfo() == null
                            && asked.getValueNulls() == null
                            && asked.getContentNulls() == null);
            return isPlain ? this : context.handlePrimaryContextualization(real(), member, type);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
            return context.findContextualValueDeserializer(type, null).deserialize(in, context);
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer typing) {
            return context.findContextualValueDeserializer(type, null).deserializeWithType(in, context, typing);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context, Object into) {
            return context.findContextualValueDeserializer(type, null).deserialize(in, context, into);
        }

        /** The prefix of an unwrapped member reaches the classes that it holds. */
        @Override
        public ValueDeserializer<Object> unwrappingDeserializer(
                DeserializationContext context, NameTransformer renaming) {
            return real().unwrappingDeserializer(context, renaming);
        }

        @Override
        public Class<?> handledType() {
            return type.getRawClass();
        }
    }
}
