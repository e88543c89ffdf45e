package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionConfigs;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.NullValueProvider;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotationMap;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.introspect.ObjectIdInfo;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Reused;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

/** Asks a mapper of Jackson 2. */
final class Jackson2Dialect implements Dialect {
    private final ObjectMapper mapper;
    private final Reused<SerializerProvider> resolving;
    private final @Nullable ShallowReaders shallow;

    Jackson2Dialect(ObjectMapper mapper) {
        this(mapper, null);
    }

    private Jackson2Dialect(ObjectMapper mapper, @Nullable ShallowReaders shallow) {
        this.mapper = mapper;
        this.shallow = shallow;
        resolving = new Reused<>(mapper::getSerializerProviderInstance);
    }

    @Override
    public Object serializer(Type type, @Nullable Object property) throws IOException {
        return resolving.get().findPrimaryPropertySerializer(mapper.constructType(type), (BeanProperty) property);
    }

    @Override
    public Object deserializer(Type type, @Nullable Object property) throws IOException {
        JavaType javaType = mapper.constructType(type);
        DeserializationContext context = shallow == null ? reading() : shallow.contextFor(javaType);
        return context.handlePrimaryContextualization(
                context.findNonContextualValueDeserializer(javaType), (BeanProperty) property, javaType);
    }

    @Override
    public Object keySerializer(Type type) throws IOException {
        return writing().findKeySerializer(mapper.constructType(type), null);
    }

    @Override
    public Object keyDeserializer(Type type) throws IOException {
        return reading().findKeyDeserializer(mapper.constructType(type), null);
    }

    @Override
    public @Nullable Object typeSerializer(Type type) throws IOException {
        return resolving.get().findTypeSerializer(mapper.constructType(type));
    }

    @Override
    public @Nullable Object typeDeserializer(Type type) throws IOException {
        return mapper.getDeserializationContext()
                .getFactory()
                .findTypeDeserializer(mapper.getDeserializationConfig(), mapper.constructType(type));
    }

    @Override
    public @Nullable String typeId(Object typeSerializer, Class<?> type) {
        return ((TypeSerializer) typeSerializer).getTypeIdResolver().idFromValueAndType(null, type);
    }

    @Override
    @SuppressWarnings("unchecked")
    public boolean isEmpty(Object serializer, Object value) {
        return ((JsonSerializer<Object>) serializer).isEmpty(writing(), value);
    }

    @Override
    public @Nullable Object nullValue(Object provider) throws IOException {
        return ((NullValueProvider) provider).getNullValue(reading());
    }

    @Override
    public boolean hasMixin(Class<?> type) {
        return mapper.getSerializationConfig().findMixInClassFor(type) != null;
    }

    @Override
    public ClassFacts classFacts(Type type) {
        SerializationConfig config = mapper.getSerializationConfig();
        AnnotatedClass annotated =
                config.introspectClassAnnotations(mapper.constructType(type)).getClassInfo();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        String[] order = annotations.findSerializationPropertyOrder(annotated);
        ObjectIdInfo ids = annotations.findObjectIdInfo(annotated);
        return new ClassFacts(
                order == null ? null : List.of(order),
                Boolean.TRUE.equals(annotations.findSerializationSortAlphabetically(annotated)),
                Dialect.isDeclared(annotations.findPropertyInclusion(annotated)),
                Objects.requireNonNullElse(
                        annotations.findPropertyIgnoralByName(config, annotated), JsonIgnoreProperties.Value.empty()),
                name -> {
                    synchronized (annotated) {
                        return StreamSupport.stream(annotated.fields().spliterator(), false)
                                .anyMatch(field -> field.getName().equals(name) && annotations.hasIgnoreMarker(field));
                    }
                },
                ids == null ? null : ids.getPropertyName().getSimpleName());
    }

    @Override
    public boolean hasOwnReader(Type type) {
        DeserializationConfig config = mapper.getDeserializationConfig();
        AnnotatedClass annotated =
                config.introspectClassAnnotations(mapper.constructType(type)).getClassInfo();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        return annotations.findDeserializer(annotated) != null
                || annotations.findDeserializationConverter(annotated) != null
                || annotations.findValueInstantiator(annotated) != null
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

    static List<Annotation> annotationsOf(AnnotatedMember member) {
        List<Annotation> all = new ArrayList<>();
        AnnotationMap map = member.getAllAnnotations();
        if (map != null) {
            map.annotations().forEach(all::add);
        }
        return all;
    }

    @Override
    public Dialect shallow() {
        return new Jackson2Dialect(mapper, ShallowReaders.of(mapper));
    }

    @Override
    public Dialect intercepted(Interception hooks) {
        return new Jackson2Dialect(MapperCopies.intercepted(mapper, hooks));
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
        } else if (converter instanceof JsonSerializer<?> serializer) {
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
        return ((JsonDeserializer<?>) deserializer).getObjectIdReader() != null;
    }

    @Override
    public boolean hasOwnCoercions(Class<?> type, Object deserializer) {
        DeserializationConfig config = mapper.getDeserializationConfig();
        LogicalType kind = ((JsonDeserializer<?>) deserializer).logicalType();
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
    static IOException passedOn(Exception thrown) {
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        return (IOException) thrown;
    }

    @Override
    public Set<String> implicitNames(Type type) {
        SerializationConfig config = mapper.getSerializationConfig();
        JavaType javaType = mapper.constructType(type);
        BeanDescription bean = config.introspect(javaType);
        AnnotatedClass annotated = bean.getClassInfo();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        Set<String> implicit = new HashSet<>();
        if (annotations.findNamingStrategy(annotated) == null) {
            DeserializationConfig reading = mapper.getDeserializationConfig();
            Class<?> builder = reading.getAnnotationIntrospector().findPOJOBuilder(annotated);
            BeanDescription read = builder == null
                    ? reading.introspect(javaType)
                    : reading.introspectForBuilder(mapper.constructType(builder), bean);
            List<BeanPropertyDefinition> all = new ArrayList<>(bean.findProperties());
            if (builder == null || annotations.findNamingStrategy(read.getClassInfo()) == null) {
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
        MapperConfig<?> config = each instanceof SettableBeanProperty
                ? mapper.getDeserializationConfig()
                : mapper.getSerializationConfig();
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        NameTransformer unwrapping = member == null ? null : annotations.findUnwrappingNameTransformer(member);
        return new MemberFacts(
                each.getName(),
                each.getType() == null
                        ? Object.class
                        : JacksonObject.of(each.getType()).asType(),
                member == null ? null : JacksonObject.of(member).asMember(),
                member == null ? List.of() : annotations(member),
                () -> member != null
                        && Stream.of(
                                        annotations.findNameForSerialization(member),
                                        annotations.findNameForDeserialization(member))
                                .anyMatch(given -> given != null && given.hasSimpleName(each.getName())),
                // The property would remember the answer, before the hooks have added theirs.
                each instanceof SettableBeanProperty && member != null
                        ? Stream.ofNullable(annotations.findPropertyAliases(member))
                                .flatMap(List::stream)
                                .map(PropertyName::getSimpleName)
                                .toList()
                        : List.of(),
                each.getMetadata() != null && each.isRequired(),
                each.getMetadata() == null ? null : each.getMetadata().getIndex(),
                member != null && Dialect.isDeclared(annotations.findPropertyInclusion(member)),
                unwrapping == null ? null : unwrapping::transform);
    }

    @Override
    public boolean isReadIn(Object property, Class<?> view) {
        return ((SettableBeanProperty) property).visibleInView(view);
    }

    @Override
    public Output output(OutputStream target, @Nullable Class<?> view, @Nullable Output sharing) throws IOException {
        return Jackson2Output.open(mapper, target, view, sharing);
    }

    @Override
    public Output plainOutput(OutputStream target, Output sharing) throws IOException {
        return ((Jackson2Output) sharing).plainOn(target);
    }

    @Override
    public Input input(InputStream source, @Nullable Class<?> view, @Nullable Input sharing) throws IOException {
        return Jackson2Input.open(mapper, source, view, sharing);
    }

    @Override
    public @Nullable Object read(byte[] document, Type type, @Nullable Class<?> view) throws IOException {
        return mapper.readerFor(mapper.constructType(type)).withView(view).readValue(document);
    }

    @Override
    public byte[] write(@Nullable Object value, Type type, @Nullable Class<?> view) throws IOException {
        JavaType declared = mapper.constructType(type);
        return mapper.writerFor(declared.isContainerType() ? declared : null)
                .withView(view)
                .writeValueAsBytes(value);
    }

    @Override
    public byte[] standardised(byte[] document) throws IOException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (JsonParser parser = mapper.createParser(document);
                JsonGenerator generator = new JsonFactory().createGenerator(copy)) {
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
        if (!(failure instanceof JsonProcessingException e)) {
            return null;
        }
        List<String> steps = e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(step -> JacksonErrors.step(step.getFieldName(), step.getIndex()))
                        .toList()
                : List.of();
        JsonLocation place = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
        return new Complaint(
                e instanceof InvalidDefinitionException,
                e instanceof StreamReadException,
                steps,
                place.getLineNr(),
                place.getColumnNr());
    }

    private SerializerProvider writing() {
        return mapper.getSerializerProviderInstance();
    }

    private DeserializationContext reading() {
        return ((DefaultDeserializationContext) mapper.getDeserializationContext())
                .createDummyInstance(mapper.getDeserializationConfig());
    }
}
