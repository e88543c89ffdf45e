package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.SchemaFor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.ai.tool.ToolCallback;
import org.springframework.ai.tool.annotation.Tool;
import org.springframework.ai.tool.support.ToolUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/**
 * Makes Spring AI's tools of {@code @Tool} methods, with the serializer's schema, reading and writing.
 *
 * <pre>{@code
 * chat.prompt(text).toolCallbacks(BriskJsonTools.from(serializer, orderTools)).call().content();
 * }</pre>
 */
public final class BriskJsonTools {
    private BriskJsonTools() {}

    /**
     * Returns a tool for each method of the objects that has {@code @Tool}. Its schema is {@link SchemaFor#MODEL_OUTPUT}, or
     * {@link SchemaFor#READING} if an argument cannot be put so, as a map cannot.
     *
     * @throws IllegalArgumentException if an object has no such method, or two tools have one name
     */
    public static List<ToolCallback> from(JsonSerializer serializer, Object... objects) {
        JsonSerializer reading = ModelJson.forReading(serializer);
        List<ToolCallback> tools = new ArrayList<>();
        for (Object object : objects) {
            Class<?> type = AopUtils.getTargetClass(object);
            Set<Method> methods = MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter)
                    method -> AnnotationUtils.findAnnotation(method, Tool.class) != null);
            Assert.notEmpty(methods, () -> type.getName() + " has no method with @Tool");
            methods.stream()
                    .sorted(Comparator.comparing(Method::getName))
                    .forEach(method -> tools.add(new MethodTool(object, method, reading, serializer)));
        }
        List<String> repeated = ToolUtils.getDuplicateToolNames(tools);
        Assert.isTrue(
                repeated.isEmpty(), () -> "Several tools are named " + repeated + "; give each its own name in @Tool");
        return List.copyOf(tools);
    }
}
