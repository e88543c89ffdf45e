package dev.briskjson.models.generator;

import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.springframework.util.ClassUtils;

/** The classes of some specimens, compiled in one call. They go on the class path, where an application has its own. */
public final class Compilation {
    private static final String IMPORTS = """
            package %1$s;
            import com.fasterxml.jackson.annotation.*;
            import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
            import com.fasterxml.jackson.annotation.JsonCreator.Mode;
            import com.fasterxml.jackson.annotation.JsonFormat.Shape;
            import com.fasterxml.jackson.annotation.JsonInclude.Include;
            import com.fasterxml.jackson.annotation.JsonProperty.Access;
            import com.fasterxml.jackson.annotation.JsonTypeInfo.*;
            import %2$s.PropertyNamingStrategies;
            import %2$s.annotation.*;
            import %2$s.ser.std.ToStringSerializer;
            import %3$s.*;
            import java.math.*;
            import java.time.*;
            import java.util.*;
            import java.util.concurrent.atomic.*;
            """;

    /** @param databind the package of the Jackson whose annotations they use */
    public Compilation(List<Specimen> specimens, String databind) throws URISyntaxException {
        Path directory = Path.of(Fixtures.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String imports = IMPORTS.formatted(Specimen.PACKAGE, databind, Fixtures.class.getName());
        List<String> options = List.of("-parameters", "-proc:none", "-nowarn", "-d", directory.toString());
        List<JavaFileObject> files = specimens.stream()
                .map(each -> file(each.name(), imports + each.source()))
                .toList();
        StringWriter errors = new StringWriter();
        if (!ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, files)
                .call()) {
            throw new IllegalStateException("The generated source does not compile:\n" + errors);
        }
    }

    public Class<?> body(Specimen specimen) {
        return nested(specimen, "Body").orElseThrow();
    }

    public Optional<Class<?>> mixin(Specimen specimen) {
        return nested(specimen, "Mixin");
    }

    public Stream<Class<?>> classes(Specimen specimen) {
        return Stream.of(ClassUtils.resolveClassName(Specimen.PACKAGE + "." + specimen.name(), null)
                        .getDeclaredClasses())
                .sorted(Comparator.comparing(Class::getName));
    }

    private Optional<Class<?>> nested(Specimen specimen, String name) {
        return classes(specimen)
                .filter(each -> each.getSimpleName().equals(name))
                .findFirst();
    }

    private static JavaFileObject file(String name, String text) {
        return new SimpleJavaFileObject(URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
