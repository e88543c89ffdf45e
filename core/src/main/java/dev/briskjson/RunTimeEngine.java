package dev.briskjson;

import dev.briskjson.internal.codec.objects.Engine;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.codegen.TieredEngine;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.options.JsonOptions;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;

/** Describes classes and executes their contracts where no code was generated at compile time. */
final class RunTimeEngine implements Descriptions, Engine {
    /**
     * Shared, since an application has several serializers and each asks more than once. The reference is weak and of the JDK's
     * classes only, so a class of a parent loader does not keep ours alive.
     */
    private static final ClassValue<AtomicReference<WeakReference<TypeDescription>>> DESCRIPTIONS = new ClassValue<>() {
        @Override
        protected AtomicReference<WeakReference<TypeDescription>> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private final Engine engine;

    RunTimeEngine(JsonOptions options) {
        engine = options.codeGeneration() && canDefineClasses() ? new TieredEngine() : ObjectCodec::new;
    }

    @Override
    public TypeDescription of(Class<?> type) {
        WeakReference<TypeDescription> known = DESCRIPTIONS.get(type).get();
        TypeDescription description = known == null ? null : known.get();
        if (description == null) {
            description = Describer.describe(type);
            DESCRIPTIONS.get(type).set(new WeakReference<>(description));
        }
        return description;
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
