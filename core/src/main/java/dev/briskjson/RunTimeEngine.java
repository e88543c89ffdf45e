package dev.briskjson;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.objects.Calls;
import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codegen.TieredEngine;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.WeakClassCache;
import dev.briskjson.options.JsonOptions;

/** Describes classes and executes their contracts where no code was generated at compile time. */
final class RunTimeEngine implements Descriptions, Engine {
    /** Shared, since an application has several serializers and each asks more than once. */
    private static final WeakClassCache<TypeDescription> DESCRIPTIONS = new WeakClassCache<>(Describer::describe);

    private final Engine engine;

    RunTimeEngine(JsonOptions options) {
        engine = options.codeGeneration() && canDefineClasses() ? new TieredEngine() : ObjectCodec::new;
    }

    @Override
    public TypeDescription of(Class<?> type) {
        try {
            return DESCRIPTIONS.of(type);
        } catch (LinkageError | TypeNotPresentException e) {
            throw new JsonDefinitionException(
                    type.getName() + ": it cannot be inspected (" + e
                            + "); add the missing class to the class path, or register a converter",
                    e);
        }
    }

    @Override
    public Calls.Shortcut shortcut() {
        return engine.shortcut();
    }

    @Override
    public ObjectCodec codecFor(Plan plan) {
        return engine.codecFor(plan);
    }

    /** A native image cannot, and ASM may have been left out. */
    private static boolean canDefineClasses() {
        if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
            return false;
        }
        try {
            Class.forName("org.objectweb.asm.ClassWriter", false, RunTimeEngine.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
