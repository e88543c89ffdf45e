package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.validation.ValidationProblems;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The problem response for Bean Validation's failures. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "briskjson.http.validation-problems", havingValue = "true")
class ValidationConfiguration {
    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    ValidationProblems.Servlet briskJsonServletValidationProblems(
            ObjectProvider<ApplicationJson> json, ListableBeanFactory beans) {
        return new ValidationProblems.Servlet(json::getObject, beans);
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    ValidationProblems.Reactive briskJsonReactiveValidationProblems(
            ObjectProvider<ApplicationJson> json, ListableBeanFactory beans) {
        return new ValidationProblems.Reactive(json::getObject, beans);
    }
}
