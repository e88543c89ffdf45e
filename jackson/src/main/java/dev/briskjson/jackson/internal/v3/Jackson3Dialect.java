package dev.briskjson.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Reused;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.Output;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionConfigs;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ObjectIdInfo;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.NameTransformer;

/** Asks a mapper of Jackson 3. */
final class Jackson3Dialect implements Dialect {
    private final ObjectMapper mapper;
    private final Reused<SerializationContext> resolving;
    private final @Nullable ShallowReaders shallow;
    private final ObjectWriter writer;
    private final ObjectReader reader;

    Jackson3Dialect(ObjectMapper mapper) {
        this(mapper, null);
    }

    private Jackson3Dialect(ObjectMapper mapper, @Nullable ShallowReaders shallow) {
        this.mapper = mapper;
        this.shallow = shallow;
        resolving = new Reused<>(mapper::_serializationContext);
        writer = mapper.writer().without(SerializationFeature.INDENT_OUTPUT);
        reader = mapper.reader();
    }

    @Override
    public Object serializer(Type type, @Nullable Object property) {
        return resolving.get().findPrimaryPropertySerializer(mapper.constructType(type), (BeanProperty) property);
    }

    @Override
    public Object deserializer(Type type, @Nullable Object property) {
        JavaType javaType = mapper.constructType(type);
        DeserializationContext context = shallow == null ? reading() : shallow.contextFor(javaType);
        return context.handlePrimaryContextualization(
                context.findNonContextualValueDeserializer(javaType), (BeanProperty) property, javaType);
    }

    @Override
    public Object keySerializer(Type type) {
        return writing().findKeySerializer(mapper.constructType(type), null);
    }

    @Override
    public Object keyDeserializer(Type type) {
        return reading().findKeyDeserializer(mapper.constructType(type), null);
    }

    @Override
    public @Nullable Object typeSerializer(Type type) {
        return resolving.get().findTypeSerializer(mapper.constructType(type));
    }

    @Override
    public @Nullable Object typeDeserializer(Type type) {
        return reading().findTypeDeserializer(mapper.constructType(type));
    }

    @Override
    public @Nullable String typeId(Object typeSerializer, Class<?> type) {
        return ((TypeSerializer) typeSerializer).getTypeIdResolver().idFromValueAndType(writing(), null, type);
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean isEmpty(Object serializer, Object value) {
        return ((ValueSerializer<Object>) serializer).isEmpty(writing(), value);
    }

    @Override
    public @Nullable Object nullValue(Object provider) {
        return ((NullValueProvider) provider).getNullValue(reading());
    }

    @Override
    public boolean hasMixin(Class<?> type) {
        return mapper.serializationConfig().findMixInClassFor(type) != null;
    }

    @Override
    public ClassFacts classFacts(Type type) {
        SerializationConfig config = mapper.serializationConfig();
        AnnotatedClass annotated = config.classIntrospectorInstance()
                .forOperation(config)
                .introspectClassAnnotations(mapper.constructType(type));
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        String[] order = annotations.findSerializationPropertyOrder(config, annotated);
        ObjectIdInfo ids = annotations.findObjectIdInfo(config, annotated);
        return new ClassFacts(
                order == null ? null : List.of(order),
                Boolean.TRUE.equals(annotations.findSerializationSortAlphabetically(config, annotated)),
                Dialect.isDeclared(annotations.findPropertyInclusion(config, annotated)),
                Objects.requireNonNullElse(
                        annotations.findPropertyIgnoralByName(config, annotated), JsonIgnoreProperties.Value.empty()),
                name -> {
                    synchronized (annotated) {
                        return StreamSupport.stream(annotated.fields().spliterator(), false)
                                .anyMatch(field ->
                                        field.getName().equals(name) && annotations.hasIgnoreMarker(config, field));
                    }
                },
                ids == null ? null : ids.getPropertyName().getSimpleName());
    }

    @Override
    public boolean hasOwnReader(Type type) {
        DeserializationConfig config = mapper.deserializationConfig();
        AnnotatedClass annotated = config.classIntrospectorInstance()
                .forOperation(config)
                .introspectClassAnnotations(mapper.constructType(type));
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        return annotations.findDeserializer(config, annotated) != null
                || annotations.findDeserializationConverter(config, annotated) != null
                || annotations.findValueInstantiator(config, annotated) != null
                || JacksonObject.of(reading())
                        .part("_factory")
                        .part("getFactoryConfig()")
                        .parts("deserializers()")
                        .stream()
                        .anyMatch(each ->
                                ((Deserializers) each.target()).hasDeserializerFor(config, annotated.getRawType()));
    }

    @Override
    public List<Annotation> annotations(Object member) {
        return annotationsOf((AnnotatedMember) member);
    }

    /** Jackson 3.0 fails where it is asked for the annotations of a member that has none. */
    static List<Annotation> annotationsOf(AnnotatedMember member) {
        try {
            return member.annotations().toList();
        } catch (NullPointerException none) {
            return List.of();
        }
    }

    @Override
    public Dialect shallow() {
        return new Jackson3Dialect(mapper, ShallowReaders.of(mapper));
    }

    @Override
    public Dialect intercepted(Interception hooks) {
        return new Jackson3Dialect(MapperCopies.intercepted(mapper, hooks));
    }

    @Override
    public Object mapper() {
        return mapper;
    }

    @Override
    public List<Object> propertiesOf(Object converter) {
        List<Object> properties = new ArrayList<>();
        if (converter instanceof Interception.Around around && around.shell() != null) {
            return propertiesOf(around.shell());
        } else if (converter instanceof ValueSerializer<?> serializer) {
            serializer.properties().forEachRemaining(properties::add);
        } else if (converter instanceof BeanDeserializerBase bean) {
            bean.creatorProperties().forEachRemaining(properties::add);
            bean.properties().forEachRemaining(properties::add);
        }
        return properties;
    }

    @Override
    public @Nullable Object renamed(Object property, String name) {
        return RuledWriter.renamed((BeanPropertyWriter) property, name);
    }

    @Override
    public boolean usesObjectIds(Object deserializer) {
        return ((ValueDeserializer<?>) deserializer).getObjectIdReader(reading()) != null;
    }

    @Override
    public boolean hasOwnCoercions(Class<?> type, Object deserializer) {
        DeserializationConfig config = mapper.deserializationConfig();
        LogicalType kind = ((ValueDeserializer<?>) deserializer).logicalType();
        CoercionConfigs none = new CoercionConfigs();
        return Stream.of(CoercionInputShape.values())
                        .anyMatch(shape -> config.findCoercionAction(kind, type, shape)
                                != none.findCoercion(config, kind, type, shape))
                || config.findCoercionFromBlankString(kind, type, CoercionAction.Fail)
                        != none.findCoercionFromBlankString(config, kind, type, CoercionAction.Fail);
    }

    /** Returns whether the values inside a type are asked about by themselves. An array of primitives is one value. */
    static boolean holdsObjects(JavaType type) {
        return type.isReferenceType()
                || (type.isContainerType() && !type.getContentType().isPrimitive());
    }

    /** Returns what a hook has thrown, which is nothing that Jackson's methods do not declare. */
    static RuntimeException passedOn(Exception thrown) {
        return (RuntimeException) thrown;
    }

    @Override
    public Set<String> implicitNames(Type type) {
        SerializationConfig config = mapper.serializationConfig();
        JavaType javaType = mapper.constructType(type);
        BeanDescription bean = writing().introspectBeanDescription(javaType);
        AnnotatedClass annotated = bean.getClassInfo();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        Set<String> implicit = new HashSet<>();
        if (annotations.findNamingStrategy(config, annotated) == null) {
            DeserializationConfig reading = mapper.deserializationConfig();
            Class<?> builder = reading.getAnnotationIntrospector().findPOJOBuilder(reading, annotated);
            BeanDescription read = builder == null
                    ? reading().introspectBeanDescription(javaType)
                    : reading().introspectBeanDescriptionForBuilder(mapper.constructType(builder), bean);
            List<BeanPropertyDefinition> all = new ArrayList<>(bean.findProperties());
            if (builder == null || annotations.findNamingStrategy(config, read.getClassInfo()) == null) {
                all.addAll(read.findProperties());
            }
            all.forEach(property -> implicit.add(property.getName()));
            all.stream()
                    .filter(BeanPropertyDefinition::isExplicitlyNamed)
                    .forEach(property -> implicit.remove(property.getName()));
        }
        return implicit;
    }

    @Override
    public MemberFacts memberFacts(Object property) {
        BeanProperty each = (BeanProperty) property;
        AnnotatedMember member = each.getMember();
        MapperConfig<?> config =
                each instanceof SettableBeanProperty ? mapper.deserializationConfig() : mapper.serializationConfig();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        NameTransformer unwrapping = member == null ? null : annotations.findUnwrappingNameTransformer(config, member);
        return new MemberFacts(
                each.getName(),
                each.getType() == null
                        ? Object.class
                        : JacksonObject.of(each.getType()).asType(),
                member == null ? null : JacksonObject.of(member).asMember(),
                member == null ? List.of() : annotations(member),
                () -> member != null
                        && Stream.of(
                                        annotations.findNameForSerialization(config, member),
                                        annotations.findNameForDeserialization(config, member))
                                .anyMatch(given -> given != null && given.hasSimpleName(each.getName())),
                // The property would remember the answer, before the hooks have added theirs.
                each instanceof SettableBeanProperty && member != null
                        ? Stream.ofNullable(annotations.findPropertyAliases(config, member))
                                .flatMap(List::stream)
                                .map(PropertyName::getSimpleName)
                                .toList()
                        : List.of(),
                each.getMetadata() != null && each.isRequired(),
                each.getMetadata() == null ? null : each.getMetadata().getIndex(),
                member != null && Dialect.isDeclared(annotations.findPropertyInclusion(config, member)),
                unwrapping == null ? null : unwrapping::transform);
    }

    @Override
    public boolean isReadIn(Object property, Class<?> view) {
        return ((SettableBeanProperty) property).visibleInView(view);
    }

    @Override
    public Output output(OutputStream target, @Nullable Class<?> view, @Nullable Output sharing) {
        return Jackson3Output.open(writer, target, view, sharing);
    }

    @Override
    public Output plainOutput(OutputStream target, Output sharing) {
        return ((Jackson3Output) sharing).plainOn(target);
    }

    @Override
    public Input input(InputStream source, @Nullable Class<?> view, @Nullable Input sharing) {
        return Jackson3Input.open(reader, source, view, sharing);
    }

    @Override
    public @Nullable Object read(byte[] document, Type type, @Nullable Class<?> view) {
        return mapper.readerFor(mapper.constructType(type)).withView(view).readValue(document);
    }

    @Override
    public byte[] write(@Nullable Object value, Type type, @Nullable Class<?> view) {
        JavaType declared = mapper.constructType(type);
        return mapper.writerFor(declared.isContainerType() ? declared : null)
                .withView(view)
                .writeValueAsBytes(value);
    }

    @Override
    public byte[] standardised(byte[] document) {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (JsonParser parser = mapper.createParser(document);
                JsonGenerator generator = new JsonFactory().createGenerator(ObjectWriteContext.empty(), copy)) {
            while (parser.nextToken() != null) {
                if (parser.isNaN()) {
                    generator.writeNumber(parser.getDoubleValue());
                } else {
                    generator.copyCurrentEventExact(parser);
                }
            }
        }
        return copy.toByteArray();
    }

    @Override
    public @Nullable Complaint complaint(Throwable failure) {
        if (!(failure instanceof JacksonException e) || failure instanceof JacksonIOException) {
            return null;
        }
        List<String> steps = e.getPath().stream()
                .map(step -> JacksonErrors.step(step.getPropertyName(), step.getIndex()))
                .toList();
        TokenStreamLocation place = Objects.requireNonNullElse(e.getLocation(), TokenStreamLocation.NA);
        return new Complaint(
                e instanceof InvalidDefinitionException,
                e instanceof StreamReadException,
                steps,
                place.getLineNr(),
                place.getColumnNr());
    }

    private SerializationContext writing() {
        return mapper._serializationContext();
    }

    private DeserializationContext reading() {
        return mapper._deserializationContext();
    }
}
