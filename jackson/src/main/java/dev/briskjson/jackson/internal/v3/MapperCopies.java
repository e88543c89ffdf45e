package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.module.SimpleModule;

/** Makes the copy of a mapper that consults one serializer. */
@SuppressWarnings("serial")
final class MapperCopies {
    private MapperCopies() {}

    /** The modifiers of the module that is added first run last, and the introspector of the last one stands around all others. */
    static ObjectMapper intercepted(ObjectMapper mapper, Interception hooks) {
        MapperBuilder<?, ?> builder = mapper.rebuild();
        List<JacksonModule> modules = new ArrayList<>();
        builder.withModules(modules::add);
        if (hooks.options().sortKeys()) {
            builder.enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        }
        ReadingHooks reading = new ReadingHooks(hooks);
        builder.removeAllModules()
                .addModule(new SimpleModule("briskjson-hooks")
                        .setSerializerModifier(new WritingHooks(hooks))
                        .setDeserializerModifier(reading))
                .addModules(modules)
                .addModule(new SimpleModule("briskjson-rules") {
                    @Override
                    public void setupModule(SetupContext context) {
                        new OwnAnnotationsModule(hooks.decisions()).setupModule(context);
                        builder.annotationIntrospector(
                                new HookingIntrospector(builder.annotationIntrospector(), hooks, reading));
                    }
                });
        JsonOptions options = hooks.options();
        if (options.unknownMembers() == UnknownMembers.FAIL) {
            builder.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        }
        if (options.duplicateMembers() == DuplicateMembers.FAIL) {
            builder.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
        }
        if (options.coerceSingleValueAsList()) {
            builder.enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY);
        }
        return builder.build();
    }
}
