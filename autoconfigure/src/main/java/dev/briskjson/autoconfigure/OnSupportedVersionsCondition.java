package dev.briskjson.autoconfigure;

import java.lang.reflect.Field;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.SpringVersion;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Leaves an application alone, with one warning, if its Boot, Spring or Jackson is older than we can work with. */
final class OnSupportedVersionsCondition extends SpringBootCondition {
    private static final String WARNED = OnSupportedVersionsCondition.class.getName() + ".warned";
    private static final Pattern MAJOR_AND_MINOR = Pattern.compile("(\\d+)\\.(\\d+).*");

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        String outdated = outdated(context);
        if (outdated == null) {
            return ConditionOutcome.match("Spring Boot, Spring and Jackson are recent enough");
        }
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        // A condition is asked several times.
        if (beans != null && !beans.containsSingleton(WARNED)) {
            beans.registerSingleton(WARNED, new Object());
            LogFactory.getLog(BriskJsonAutoConfiguration.class)
                    .warn(
                            "Brisk JSON is switched off, because this application runs on " + outdated
                                    + ". It supports Spring Boot 3.5.0 to 4.2.x, with Spring 6.2 or later, and Jackson 2.19 or later.");
        }
        return ConditionOutcome.noMatch(outdated + " is not supported");
    }

    /** Returns whether Jackson 2 is there and recent enough. Beside Jackson 3, an older one is only left alone. */
    static boolean hasUsableJackson2(@Nullable ClassLoader loader) {
        return ClassUtils.isPresent("com.fasterxml.jackson.databind.ObjectMapper", loader)
                && outdatedJackson2(loader) == null;
    }

    private static @Nullable String outdated(ConditionContext context) {
        if (isBefore(SpringBootVersion.getVersion(), 3, 5)) {
            return "Spring Boot " + SpringBootVersion.getVersion();
        }
        if (isBefore(SpringVersion.getVersion(), 6, 2)) {
            return "Spring " + SpringVersion.getVersion();
        }
        return JacksonConfiguration.usesVersion3(context) ? null : outdatedJackson2(context.getClassLoader());
    }

    private static @Nullable String outdatedJackson2(@Nullable ClassLoader loader) {
        for (String part : List.of("databind.cfg", "core.json")) {
            String name = "com.fasterxml.jackson." + part + ".PackageVersion";
            Field version = ClassUtils.isPresent(name, loader)
                    ? ReflectionUtils.findField(ClassUtils.resolveClassName(name, loader), "VERSION")
                    : null;
            String text = version == null ? null : String.valueOf(ReflectionUtils.getField(version, null));
            if (isBefore(text, 2, 19)) {
                return "Jackson " + text;
            }
        }
        return null;
    }

    /** A repackaged jar may not tell its version, and is then given the benefit of the doubt. */
    private static boolean isBefore(@Nullable String version, int major, int minor) {
        Matcher parts = MAJOR_AND_MINOR.matcher(String.valueOf(version));
        if (!parts.matches()) {
            return false;
        }
        int actualMajor = Integer.parseInt(parts.group(1));
        return actualMajor < major || (actualMajor == major && Integer.parseInt(parts.group(2)) < minor);
    }
}
