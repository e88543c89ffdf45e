package dev.briskjson.benchmarks.many;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/**
 * Writes a controller that has {@code @PostMapping("/echo/7") Pod echo7(@RequestBody Pod body) { return body; }} for
 * each class. It is bytecode, since source could not name a class that is not public.
 */
final class EchoController {
    static final String CLASS_NAME = "Echoes";

    private EchoController() {}

    static String path(int route) {
        return "/echo/" + route;
    }

    static void write(List<Body> bodies, Path folder) throws IOException {
        ClassWriter controller = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        controller.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, CLASS_NAME, null, "java/lang/Object", null);
        controller
                .visitAnnotation(Type.getDescriptor(RestController.class), true)
                .visitEnd();
        constructor(controller);
        for (int route = 0; route < bodies.size(); route++) {
            handler(controller, route, Type.getType(bodies.get(route).type()));
        }
        controller.visitEnd();
        Files.write(Files.createDirectories(folder).resolve(CLASS_NAME + ".class"), controller.toByteArray());
    }

    private static void constructor(ClassWriter controller) {
        MethodVisitor method = controller.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        method.visitCode();
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private static void handler(ClassWriter controller, int route, Type body) {
        MethodVisitor method = controller.visitMethod(
                Opcodes.ACC_PUBLIC, "echo" + route, Type.getMethodDescriptor(body, body), null, null);
        AnnotationVisitor mapping = method.visitAnnotation(Type.getDescriptor(PostMapping.class), true);
        AnnotationVisitor paths = mapping.visitArray("value");
        paths.visit(null, path(route));
        paths.visitEnd();
        mapping.visitEnd();
        method.visitParameterAnnotation(0, Type.getDescriptor(RequestBody.class), true)
                .visitEnd();
        method.visitCode();
        method.visitVarInsn(Opcodes.ALOAD, 1);
        method.visitInsn(Opcodes.ARETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}
