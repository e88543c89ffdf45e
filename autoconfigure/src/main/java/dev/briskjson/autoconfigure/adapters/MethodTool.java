package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.schema.SchemaExport;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.ai.chat.model.ToolContext;
import org.springframework.ai.tool.ToolCallback;
import org.springframework.ai.tool.annotation.Tool;
import org.springframework.ai.tool.annotation.ToolParam;
import org.springframework.ai.tool.definition.ToolDefinition;
import org.springframework.ai.tool.execution.DefaultToolCallResultConverter;
import org.springframework.ai.tool.execution.ToolExecutionException;
import org.springframework.ai.tool.metadata.ToolMetadata;
import org.springframework.ai.tool.support.ToolUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.Assert;
import org.springframework.util.ReflectionUtils;

/** One {@code @Tool} method. Arguments that cannot be read go back to the model as the tool's failure, with their place. */
final class MethodTool implements ToolCallback {
    private final Object target;
    private final Method method;
    private final Tool annotation;
    private final JsonSerializer reading;
    private final JsonSerializer writing;

    /** All but a {@code ToolContext}. */
    private final List<Parameter> sent;

    private final ToolDefinition definition;

    MethodTool(Object target, Method method, JsonSerializer reading, JsonSerializer writing) {
        this.target = target;
        this.method = method;
        this.reading = reading;
        this.writing = writing;
        annotation = Objects.requireNonNull(AnnotationUtils.findAnnotation(method, Tool.class));
        sent = Stream.of(method.getParameters())
                .filter(each -> each.getType() != ToolContext.class)
                .toList();
        Assert.isTrue(
                sent.stream().allMatch(Parameter::isNamePresent),
                () -> method + " has no names for its parameters; compile it with -parameters");
        definition = ToolDefinition.builder()
                .name(ToolUtils.getToolName(method))
                .description(ToolUtils.getToolDescription(method))
                .inputSchema(schema().toString())
                .build();
    }

    private JsonObject schema() {
        try {
            return schema(SchemaFor.MODEL_OUTPUT);
        } catch (JsonDefinitionException notStrict) {
            return schema(SchemaFor.READING);
        }
    }

    private JsonObject schema(SchemaFor purpose) {
        return new SchemaExport(reading::view, reading.options(), purpose, null)
                .ofArguments(sent, this::typeOf, MethodTool::isRequired);
    }

    private Type typeOf(Parameter parameter) {
        Type type = Types.resolve(parameter.getParameterizedType(), AopUtils.getTargetClass(target));
        return type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }

    private static boolean isRequired(Parameter parameter) {
        ToolParam described = parameter.getAnnotation(ToolParam.class);
        return described != null
                ? described.required()
                : !MethodParameter.forParameter(parameter).isOptional();
    }

    @Override
    public ToolDefinition getToolDefinition() {
        return definition;
    }

    @Override
    public ToolMetadata getToolMetadata() {
        return ToolMetadata.builder().returnDirect(annotation.returnDirect()).build();
    }

    @Override
    public String call(String input) {
        return call(input, null);
    }

    @Override
    public String call(String input, @Nullable ToolContext context) {
        Object result;
        try {
            Map<Parameter, @Nullable Object> given = arguments(input);
            Method invocable = AopUtils.selectInvocableMethod(method, target.getClass());
            ReflectionUtils.makeAccessible(invocable);
            result = invocable.invoke(
                    target,
                    Stream.of(method.getParameters())
                            .map(each -> each.getType() == ToolContext.class
                                    ? Objects.requireNonNullElseGet(context, () -> new ToolContext(Map.of()))
                                    : given.get(each))
                            .toArray());
        } catch (JsonReadException | IllegalAccessException e) {
            throw new ToolExecutionException(definition, e);
        } catch (InvocationTargetException e) {
            throw new ToolExecutionException(definition, e.getTargetException());
        }
        if (annotation.resultConverter() != DefaultToolCallResultConverter.class) {
            return ToolUtils.getToolCallResultConverter(method).convert(result, method.getGenericReturnType());
        }
        return method.getReturnType() == void.class
                ? "\"Done\""
                : writing.serialize(
                        result, Types.resolve(method.getGenericReturnType(), AopUtils.getTargetClass(target)));
    }

    private Map<Parameter, @Nullable Object> arguments(String input) {
        Map<Parameter, @Nullable Object> given = new HashMap<>();
        JsonReader reader = reading.reader(input.isBlank() ? "{}" : input);
        reader.beginObject();
        while (reader.hasNext()) {
            String name = reader.nextName();
            Optional<Parameter> parameter =
                    sent.stream().filter(each -> each.getName().equals(name)).findFirst();
            if (parameter.isPresent()) {
                given.put(parameter.get(), reader.readValue(typeOf(parameter.get())));
            } else if (reading.options().unknownMembers() == UnknownMembers.FAIL) {
                throw reader.error("the argument is not known (read.unknown-members)");
            } else {
                reader.skipValue();
            }
        }
        reader.endObject();
        for (Parameter parameter : sent) {
            if (given.get(parameter) == null && isRequired(parameter)) {
                throw reader.error("the required argument \"" + parameter.getName() + "\" is missing");
            } else if (given.get(parameter) == null) {
                given.put(
                        parameter,
                        parameter.getType() == Optional.class ? Optional.empty() : Types.zero(parameter.getType()));
            }
        }
        return given;
    }
}
