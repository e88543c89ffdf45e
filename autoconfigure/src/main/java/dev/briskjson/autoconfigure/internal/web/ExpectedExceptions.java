package dev.briskjson.autoconfigure.internal.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * Whose exceptions a class that handles errors was written for. A handler may name them in its signature, or only look for
 * one among the causes, so the names in its class file decide.
 */
public record ExpectedExceptions(boolean jacksons, boolean ours) {
    private static final Pattern JACKSONS = Pattern.compile("(com.fasterxml|tools).jackson.[\\w/.]+Exception");
    private static final Pattern OURS = Pattern.compile("dev.briskjson.error.");

    public static ExpectedExceptions of(Class<?> handler) {
        StringBuilder names = new StringBuilder();
        for (Class<?> each = ClassUtils.getUserClass(handler);
                each != null && !each.getName().startsWith("org.springframework.web.") && each != Object.class;
                each = each.getSuperclass()) {
            names.append(classFile(each));
        }
        return new ExpectedExceptions(
                JACKSONS.matcher(names).find(), OURS.matcher(names).find());
    }

    /** Where there is no class file, as in a native image, the methods and their annotations are all there is to see. */
    private static String classFile(Class<?> type) {
        try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
            return file != null ? new String(file.readAllBytes(), StandardCharsets.ISO_8859_1) : signatures(type);
        } catch (IOException e) {
            return signatures(type);
        }
    }

    private static String signatures(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .map(method -> method + Arrays.toString(method.getAnnotations()))
                .collect(Collectors.joining());
    }
}
