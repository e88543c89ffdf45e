package dev.briskjson.mvc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Opcodes;

/** Makes a Jackson that nobody has seen yet out of the real one. It behaves the same, but has other fields. */
final class ChangedJars {
    private ChangedJars() {}

    /** A name of the same length leaves the rest of a class file as it is. */
    static UnaryOperator<byte[]> renaming(String field) {
        String entry = "\1\0" + (char) field.length() + field;
        String renamed = entry.substring(0, entry.length() - 1) + "X";
        return bytes -> new String(bytes, ISO_8859_1).replace(entry, renamed).getBytes(ISO_8859_1);
    }

    static UnaryOperator<byte[]> adding(String simpleName, String descriptor) {
        return bytes -> {
            ClassReader reader = new ClassReader(bytes);
            if (!reader.getClassName().endsWith("/" + simpleName)) {
                return bytes;
            }
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(writer, 0);
            writer.visitField(Opcodes.ACC_PROTECTED, "_added", descriptor, null, null);
            return writer.toByteArray();
        };
    }

    /** Writes the classes that a change affects into a folder, which is to stand before the jars on the class path. */
    static void write(List<String> jars, UnaryOperator<byte[]> change, Path folder) throws IOException {
        List<Path> written = new ArrayList<>();
        for (String jar : jars) {
            try (ZipFile zip = new ZipFile(jar)) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    byte[] original = zip.getInputStream(entry).readAllBytes();
                    byte[] changed =
                            entry.getName().matches("(com|tools)/.*\\.class") ? change.apply(original) : original;
                    if (!Arrays.equals(original, changed)) {
                        Path file = folder.resolve(entry.getName());
                        Files.createDirectories(file.getParent());
                        written.add(Files.write(file, changed));
                    }
                }
            }
        }
        assertThat(written).as("changed classes").isNotEmpty();
    }
}
