package dev.briskjson.autoconfigure.internal.web;

import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.prepare.Preparation;
import dev.briskjson.autoconfigure.internal.validation.MisplacedValid;
import dev.briskjson.error.JsonDefinitionException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Stops the start-up if a named serializer cannot be built, or a {@link UseSerializer} or a {@code @Valid} would have no effect. */
public record HandlerChecks(ListableBeanFactory beans, Supplier<ApplicationJson> json, boolean hasNames)
        implements SmartInitializingSingleton {
    @Override
    public void afterSingletonsInstantiated() {
        if (hasNames) {
            json.get().formats().byName().keySet().forEach(json.get()::named);
        }
        for (Class<? extends Annotation> kind : List.of(Controller.class, ControllerAdvice.class)) {
            for (String bean : beans.getBeanNamesForAnnotation(kind)) {
                Class<?> type = beans.getType(bean, false);
                if (type != null) {
                    check(ClassUtils.getUserClass(type), kind == Controller.class);
                }
            }
        }
    }

    private void check(Class<?> type, boolean isController) {
        check(type, type.getName(), isController);
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
            MisplacedValid.check(method);
            if (AnnotatedElementUtils.hasAnnotation(method, UseSerializer.class)) {
                check(
                        method,
                        type.getName() + "." + method.getName(),
                        isController && !AnnotatedElementUtils.hasAnnotation(method, ExceptionHandler.class));
            }
        }
    }

    private void check(AnnotatedElement element, String place, boolean hasEffect) {
        UseSerializer chosen = AnnotatedElementUtils.findMergedAnnotation(element, UseSerializer.class);
        if (chosen == null) {
            return;
        }
        String subject = "@UseSerializer on " + place;
        if (!json.get().formats().byName().containsKey(chosen.value())) {
            throw new JsonDefinitionException(
                    subject + ": " + json.get().formats().unknown(chosen.value()));
        } else if (!hasEffect) {
            throw new JsonDefinitionException(
                    subject + " has no effect, as that is neither a controller nor a handler method; remove it");
        } else if (beans.getBeanProvider(Preparation.class).stream()
                .anyMatch(server -> !server.routes().hasOurs())) {
            throw new JsonDefinitionException(
                    subject
                            + " has no effect, as the server's JSON does not go through Brisk JSON; leave the JSON converter or codecs to Spring Boot");
        }
    }
}
