package dev.briskjson.processor.internal.stub;

import dev.briskjson.JsonSerializer;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Defines stubs: classes with the signatures and annotations of the real ones, and no behaviour. A stub's method throws a
 * {@link LinkageError}, which therefore means that a question can only be answered at run time.
 */
public final class StubLoader extends ClassLoader {
    private static final String PACKAGE_INFO = ".package-info";

    private final Elements elements;
    private final Signatures signatures;
    private final Map<String, byte[]> files = new HashMap<>();

    public StubLoader(Elements elements) {
        super(ClassLoader.getPlatformClassLoader());
        this.elements = elements;
        signatures = new Signatures(elements);
    }

    /** Returns the class for a type's erasure. */
    public Class<?> load(TypeElement type) {
        try {
            return loadClass(signatures.internalName(type).replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new UnresolvedTypeException(type.toString());
        }
    }

    public boolean isStub(Class<?> type) {
        return equals(type.getClassLoader()) && !type.isArray();
    }

    /** Returns the type with this binary name, if a stub has mentioned it. */
    public @Nullable TypeElement element(String binaryName) {
        return signatures.mentioned.get(binaryName);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        Class<?> shared = shared(name);
        if (shared != null) {
            return shared;
        }
        TypeElement type = element(name);
        byte[] file = type != null ? new StubWriter(elements, signatures).write(type) : packageInfo(name);
        files.put(name.replace('.', '/') + ".class", file);
        return defineClass(name, file, 0, file.length);
    }

    /** The serializer reads class files for the order of methods. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        byte[] file = files.get(name);
        return file == null ? null : new ByteArrayInputStream(file);
    }

    /** The serializer must see its own types and JSpecify's as it knows them. */
    private static @Nullable Class<?> shared(String name) {
        if (!name.startsWith("dev.briskjson.") && !name.startsWith("org.jspecify.")) {
            return null;
        }
        try {
            Class<?> own = Class.forName(name, false, JsonSerializer.class.getClassLoader());
            boolean inCore = own.getProtectionDomain().equals(JsonSerializer.class.getProtectionDomain());
            return inCore || name.startsWith("org.jspecify.") ? own : null;
        } catch (ClassNotFoundException usersOwn) {
            return null;
        }
    }

    private byte[] packageInfo(String name) throws ClassNotFoundException {
        for (TypeElement type : signatures.mentioned.values()) {
            PackageElement where = elements.getPackageOf(type);
            if (!where.isUnnamed() && name.equals(where.getQualifiedName() + PACKAGE_INFO)) {
                return new StubWriter(elements, signatures).write(where);
            }
        }
        throw new ClassNotFoundException(name);
    }
}
