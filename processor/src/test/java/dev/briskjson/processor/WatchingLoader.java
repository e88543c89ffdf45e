package dev.briskjson.processor;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.reflection.Describer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads compiled classes with a copy of core, and notes which classes are described by reflection or run straight-line code. */
public final class WatchingLoader extends URLClassLoader {
    final Set<Class<?>> reflected = ConcurrentHashMap.newKeySet();
    final Set<String> straight = ConcurrentHashMap.newKeySet();

    private final boolean hidesAsm;

    WatchingLoader(boolean hidesAsm, Path... classes) throws IOException {
        super(
                new URL[] {
                    JsonSerializer.class.getProtectionDomain().getCodeSource().getLocation()
                },
                WatchingLoader.class.getClassLoader());
        this.hidesAsm = hidesAsm;
        for (Path folder : classes) {
            addURL(folder.toUri().toURL());
        }
    }

    /** The watched methods call this, with their own class and what they are about. */
    public static void note(Class<?> caller, Class<?> subject) {
        WatchingLoader loader = (WatchingLoader) caller.getClassLoader();
        if (caller == subject) {
            loader.straight.add(caller.getName());
        } else {
            loader.reflected.add(subject);
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (hidesAsm && name.startsWith("org.objectweb.asm.")) {
            throw new ClassNotFoundException(name);
        }
        Class<?> loaded = findLoadedClass(name);
        URL file = loaded != null ? null : findResource(name.replace('.', '/') + ".class");
        if (file == null) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        if (!name.equals(Describer.class.getName()) && !name.matches(".*_Json\\$(Reader|Writer)")) {
            return findClass(name);
        }
        try (InputStream in = file.openStream()) {
            byte[] watched = watched(new ClassReader(in));
            return defineClass(name, watched, 0, watched.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static byte[] watched(ClassReader original) {
        ClassWriter copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        org.objectweb.asm.Type own = org.objectweb.asm.Type.getObjectType(original.getClassName());
        original.accept(
                new ClassVisitor(Opcodes.ASM9, copy) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String type, String signature, String[] thrown) {
                        MethodVisitor code = super.visitMethod(access, name, type, signature, thrown);
                        boolean describes = name.equals("describe") && type.startsWith("(Ljava/lang/Class;)");
                        if (describes || name.equals("read") || name.equals("write")) {
                            code.visitLdcInsn(own);
                            if (describes) {
                                code.visitVarInsn(Opcodes.ALOAD, 0);
                            } else {
                                code.visitInsn(Opcodes.DUP);
                            }
                            String self = WatchingLoader.class.getName().replace('.', '/');
                            code.visitMethodInsn(
                                    Opcodes.INVOKESTATIC, self, "note", "(Ljava/lang/Class;Ljava/lang/Class;)V", false);
                        }
                        return code;
                    }
                },
                0);
        return copy.toByteArray();
    }
}
