package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.jackson.internal.OwnDecisions;

/** What a mapper finds that looks for modules. It gives way to the application's module, which also knows the customizers. */
public final class DiscoveredModule extends com.fasterxml.jackson.databind.Module {
    @Override
    public String getModuleName() {
        return "briskjson-discovered";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    @Override
    public void setupModule(SetupContext context) {
        OwnAnnotationsModule module = new OwnAnnotationsModule(OwnDecisions.ofAnnotations());
        if (!(context.getOwner() instanceof ObjectMapper mapper
                && mapper.getRegisteredModuleIds().contains(module.getTypeId()))) {
            module.setupModule(context);
        }
    }
}
