package dev.briskjson.autoconfigure;

import dev.briskjson.JsonSerializer;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;

/** Registers the application's converter, factory and contract beans. */
final class ExtensionBeansCustomizer implements JsonSerializerCustomizer, Ordered {
    private final ConfigurableListableBeanFactory beans;

    ExtensionBeansCustomizer(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public int getOrder() {
        return 0;
    }

    @Override
    public void customize(JsonSerializer.Builder builder) {
        // Converters and factories form one chain, so they are sorted together.
        Map<String, Object> chain = new LinkedHashMap<>();
        chain.putAll(BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, JsonConverter.class));
        chain.putAll(BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, JsonConverterFactory.class));
        chain.entrySet().stream()
                .sorted(Comparator.comparingInt(bean -> orderOf(bean.getKey(), bean.getValue())))
                .forEachOrdered(bean -> register(bean.getKey(), bean.getValue(), builder));
        beans.getBeanProvider(ContractCustomizer.class).orderedStream().forEachOrdered(builder::contract);
    }

    private void register(String name, Object bean, JsonSerializer.Builder builder) {
        if (bean instanceof JsonConverterFactory factory) {
            builder.converterFactory(factory);
        } else {
            builder.converter(convertedType(name, bean), (JsonConverter<?>) bean);
        }
    }

    private int orderOf(String name, Object bean) {
        if (bean instanceof Ordered ordered) {
            return ordered.getOrder();
        }
        Order order = beans.findAnnotationOnBean(name, Order.class);
        return order != null ? order.value() : LOWEST_PRECEDENCE;
    }

    /** The converter's class names its type or, where that class is generic, the bean's declaration does. */
    private Type convertedType(String name, Object bean) {
        ResolvableType converter = ResolvableType.forInstance(bean).as(JsonConverter.class);
        if (converter.hasUnresolvableGenerics() && beans.containsBeanDefinition(name)) {
            converter = beans.getMergedBeanDefinition(name).getResolvableType().as(JsonConverter.class);
        }
        if (converter.hasUnresolvableGenerics() || converter.getGeneric().resolve() == null) {
            throw new IllegalStateException("The JsonConverter bean '" + name + "' does not say which type it converts."
                    + " Declare it with that type, as in JsonConverter<Money>, or use a JsonConverterFactory.");
        }
        return withoutVariables(converter.getGeneric());
    }

    private static Type withoutVariables(ResolvableType type) {
        if (!type.hasGenerics() || type.getType() instanceof Class<?>) {
            return type.toClass();
        }
        ResolvableType[] arguments = Arrays.stream(type.getGenerics())
                .map(argument -> ResolvableType.forType(withoutVariables(argument)))
                .toArray(ResolvableType[]::new);
        return ResolvableType.forClassWithGenerics(type.toClass(), arguments).getType();
    }
}
