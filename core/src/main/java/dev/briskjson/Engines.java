package dev.briskjson;

import dev.briskjson.internal.codegen.GeneratingEngine;
import dev.briskjson.internal.converters.objects.Engine;
import dev.briskjson.internal.converters.objects.ObjectCodec;
import dev.briskjson.options.JsonOptions;

/** Chooses the engine that executes contracts. */
final class Engines {
    private Engines() {}

    static Engine choose(JsonOptions options) {
        return options.codeGeneration() && canDefineClasses() ? new GeneratingEngine() : ObjectCodec::new;
    }

    /** A native image cannot, and ASM may have been left out. */
    private static boolean canDefineClasses() {
        if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
            return false;
        }
        try {
            Class.forName("org.objectweb.asm.ClassWriter", false, Engines.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
