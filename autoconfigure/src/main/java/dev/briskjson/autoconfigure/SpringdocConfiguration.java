package dev.briskjson.autoconfigure;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.springdoc.ContractModelConverter;
import dev.briskjson.autoconfigure.internal.springdoc.ExportedComponents;
import dev.briskjson.autoconfigure.internal.springdoc.LinesCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;

/** Makes springdoc, which derives its schemas with Jackson 2, describe what we write. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springdoc.core.converters.ModelConverterRegistrar")
class SpringdocConfiguration {
    @Bean
    ContractModelConverter briskJsonModelConverter(
            ObjectProvider<ApplicationJson> json, BriskJsonProperties properties) {
        return new ContractModelConverter(json::getObject, properties.shadow().enabled());
    }

    @Bean
    ExportedComponents briskJsonExportedComponents(ContractModelConverter converter) {
        return new ExportedComponents(converter);
    }

    @Bean
    @Conditional(OnAdditionsCondition.class)
    LinesCustomizer briskJsonLinesCustomizer() {
        return new LinesCustomizer();
    }
}
