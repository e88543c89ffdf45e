package dev.briskjson.internal.reflection;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Sorts methods as they are declared. Reflection does not know that order, but the class file has it. */
final class MethodOrder {
    private MethodOrder() {}

    /** Leaves the order alone where the class file cannot be read. */
    static void sort(Class<?> owner, List<Method> methods) {
        List<String> declared = new ArrayList<>();
        try (InputStream file = owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
            if (file != null) {
                new ClassReader(file).accept(new NameCollector(declared), ClassReader.SKIP_CODE);
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            return;
        }
        methods.sort(Comparator.comparingInt(method -> declared.indexOf(method.getName())));
    }

    private static final class NameCollector extends ClassVisitor {
        private final List<String> names;

        NameCollector(List<String> names) {
            super(Opcodes.ASM9);
            this.names = names;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            names.add(name);
            return null;
        }
    }
}
