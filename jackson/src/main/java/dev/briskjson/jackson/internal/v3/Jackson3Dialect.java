package dev.briskjson.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.briskjson.jackson.internal.JacksonErrors;
import dev.briskjson.jackson.internal.OwnDecisions;
import dev.briskjson.jackson.internal.resolved.Dialect;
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
import java.util.function.Consumer;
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
import tools.jackson.core.json.JsonReadFeature;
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
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.NullValueProvider;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeSerializer;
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
        reader =
                mapper.reader().withFeatures(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA);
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
                });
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
        return JacksonObject.of(member).value("_annotations") == null
                ? List.of()
                : member.annotations().toList();
    }

    @Override
    public Dialect shallow() {
        return new Jackson3Dialect(mapper, ShallowReaders.of(mapper));
    }

    @Override
    public Dialect guarded(OwnDecisions decisions, Consumer<Type> check) {
        return new Jackson3Dialect(
                mapper.rebuild().addModule(new GuardModule(decisions, check)).build());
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
                member == null ? null : JacksonObject.of(member).asMember(),
                member == null ? List.of() : annotations(member),
                () -> member != null
                        && Stream.of(
                                        annotations.findNameForSerialization(config, member),
                                        annotations.findNameForDeserialization(config, member))
                                .anyMatch(given -> given != null && given.hasSimpleName(each.getName())),
                each instanceof SettableBeanProperty
                        ? each.findAliases(config).stream()
                                .map(PropertyName::getSimpleName)
                                .toList()
                        : List.of(),
                each.isRequired(),
                each.getMetadata().getIndex(),
                member != null && Dialect.isDeclared(annotations.findPropertyInclusion(config, member)),
                unwrapping == null ? null : unwrapping::transform);
    }

    @Override
    public boolean isReadIn(Object property, Class<?> view) {
        return ((SettableBeanProperty) property).visibleInView(view);
    }

    @Override
    public Output output(OutputStream target, @Nullable Class<?> view) {
        return new Jackson3Output(writer, target, view);
    }

    @Override
    public Input input(InputStream source, @Nullable Class<?> view) {
        return new Jackson3Input(reader, source, view);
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
