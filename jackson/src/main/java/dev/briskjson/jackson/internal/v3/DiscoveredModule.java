package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.OwnDecisions;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.cfg.MapperBuilder;

/** What a mapper finds that looks for modules. It gives way to the application's module, which also knows the customizers. */
public final class DiscoveredModule extends JacksonModule {
    /** Stands in a mapper that is to stay as if Brisk JSON were absent. */
    public static final class Absent extends JacksonModule {
        @Override
        public String getModuleName() {
            return "briskjson-absent";
        }

        @Override
        public Version version() {
            return Version.unknownVersion();
        }

        @Override
        public void setupModule(SetupContext context) {}
    }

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
        List<JacksonModule> all = new ArrayList<>();
        if (context.getOwner() instanceof MapperBuilder<?, ?> builder) {
            builder.withModules(all::add);
        }
        if (all.stream().noneMatch(module -> module instanceof OwnAnnotationsModule || module instanceof Absent)) {
            new OwnAnnotationsModule(OwnDecisions.ofAnnotations()).setupModule(context);
        }
    }
}
