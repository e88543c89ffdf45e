package dev.briskjson.autoconfigure.internal.aot;

import dev.briskjson.spi.generated.GeneratedType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Contributes the hints for the bodies of the application's controllers, and for every generated class. */
final class JsonHintsProcessor implements BeanFactoryInitializationAotProcessor {
    private static final String GENERATED_CLASSES = "classpath*:META-INF/briskjson/generated-classes";

    /** Spring's web classes go by name, since they may be absent. */
    private static final String WEB = "org.springframework.web.bind.annotation.";

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> register(generation.getRuntimeHints(), beans);
    }

    private static void register(RuntimeHints hints, ConfigurableListableBeanFactory beans) {
        TypeHints types = new TypeHints(hints);
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> bean = beans.getType(name, false);
            if (bean != null && annotations(bean).isPresent(Controller.class)) {
                Class<?> controller = ClassUtils.getUserClass(bean);
                ReflectionUtils.doWithMethods(
                        controller,
                        method -> addBodies(types, controller, method),
                        method -> annotations(method).isPresent(WEB + "RequestMapping"));
            }
        }
        ClassLoader loader = beans.getBeanClassLoader();
        JacksonHints.register(hints, loader);
        for (String name : generatedClasses(loader)) {
            Class<?> generated = ClassUtils.resolveClassName(name, loader);
            hints.reflection().registerType(generated, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            types.add(BeanUtils.instantiateClass(generated, GeneratedType.class).type());
        }
    }

    private static void addBodies(TypeHints types, Class<?> controller, Method handler) {
        types.add(ResolvableType.forMethodReturnType(handler, controller));
        for (int i = 0; i < handler.getParameterCount(); i++) {
            Parameter parameter = handler.getParameters()[i];
            if (annotations(parameter).isPresent(WEB + "RequestBody")
                    || annotations(parameter).isPresent(WEB + "RequestPart")
                    || parameter.getType().getPackageName().equals("org.springframework.http")) {
                types.add(ResolvableType.forMethodParameter(handler, i, controller));
            }
        }
    }

    private static MergedAnnotations annotations(AnnotatedElement element) {
        return MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
    }

    private static List<String> generatedClasses(@Nullable ClassLoader loader) {
        try {
            List<String> names = new ArrayList<>();
            for (Resource index : new PathMatchingResourcePatternResolver(loader).getResources(GENERATED_CLASSES)) {
                index.getContentAsString(StandardCharsets.UTF_8).lines().forEach(names::add);
            }
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
