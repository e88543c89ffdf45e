package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Stands in for the deserializer of a member's class, so that Jackson does not resolve all that a class can reach. It is only
 * used where it is known to mean the plain bean deserializer of that class.
 */
public interface Deferred {
    /** These give no member a say, unless by one of Jackson's annotations. */
    Set<String> PLAIN_INTROSPECTORS = Set.of("JacksonAnnotationIntrospector", "ParameterNamesAnnotationIntrospector");

    /** With these on a member, Jackson asks nothing of the deserializer of its class. */
    Set<String> PLAIN_ANNOTATIONS =
            Set.of("JsonAlias", "JsonIgnore", "JsonInclude", "JsonProperty", "JsonPropertyDescription", "JsonView");

    /** Returns Jackson's type for the class. */
    Object deferredType();

    /** Builds the deserializer that this stands for. */
    Object real() throws Exception;

    /** Returns whether nothing in a mapper can change a bean's deserializer unseen. {@code factory} builds those. */
    static boolean suitsMapper(JacksonObject factory, Collection<?> introspectors) {
        return factory.is("BeanDeserializerFactory")
                && introspectors.stream()
                        .map(Object::getClass)
                        .allMatch(each -> each.getName().startsWith("dev.briskjson.jackson.")
                                || (MemberContext.isJacksons(each)
                                        && PLAIN_INTROSPECTORS.contains(each.getSimpleName())))
                && factory.part("getFactoryConfig()").parts("deserializerModifiers()").stream()
                        .map(each -> each.target().getClass())
                        .filter(each -> !each.getName().startsWith("dev.briskjson.jackson."))
                        .flatMap(each -> Stream.of(each.getMethods()))
                        .noneMatch(method -> method.getName().equals("modifyDeserializer")
                                && method.getDeclaringClass().getSuperclass() != Object.class);
    }

    /** An inner class needs its outer object, which the deserializer of that has to know. */
    static boolean suitsClass(Class<?> type) {
        return !Types.isJdk(type)
                && !Modifier.isAbstract(type.getModifiers())
                && (type.getEnclosingClass() == null || Modifier.isStatic(type.getModifiers()));
    }

    static boolean suitsMember(List<Annotation> annotations) {
        for (Annotation each : annotations) {
            if (MemberContext.isJacksons(each)
                    && !PLAIN_ANNOTATIONS.contains(each.annotationType().getSimpleName())) {
                return false;
            }
        }
        return true;
    }
}
