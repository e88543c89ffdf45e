package dev.briskjson.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles core's behaviour tests with the processor, and runs them on what it generates. */
class BehaviourSuiteTest {
    private static final Path TESTS = Path.of("../core/src/test/java");
    private static final String PACKAGE = "dev.briskjson.behaviour";

    /** The classes of which the tests use a private member, through an annotation, a rule or a customizer. */
    private static final Set<String> WITH_PRIVATE_MEMBERS = Set.of(
            "ContractCustomizerTest$Derived",
            "JacksonMembersTest$Formats",
            "JacksonMembersTest$Hidden",
            "JacksonMembersTest$Inheriting",
            "JacksonMembersTest$Named",
            "JacksonMembersTest$OpenByField",
            "JacksonMembersTest$Person",
            "JacksonMembersTest$Unannotated",
            "JacksonTypesTest$LombokData",
            "MembersTest$Guarded",
            "MembersTest$Mixed",
            "MembersTest$OptIn",
            "MembersTest$Shown",
            "MembersTest$Spelt",
            "MergePatchTest$Vault",
            "MisreadsTest$Account",
            "MisreadsTest$Coin",
            "MisreadsTest$Guest",
            "NamesTest$Derived",
            "NestedMembersTest$Bean",
            "ObjectsTest$Account",
            "OmissionTest$Trimming");

    @Test
    void passesOnGeneratedCode(@TempDir Path folder) throws Exception {
        Compilation compilation = compile(folder);
        // Many of these types are faulty on purpose, and the tests expect their errors at run time.
        assertThat(compilation.messages())
                .filteredOn(message -> message.contains("_Json.java:"))
                .isEmpty();
        assertThat(compilation.succeeded()).as("%s", compilation.messages()).isTrue();

        try (WatchingLoader loader = new WatchingLoader(false, compilation.classes())) {
            TestExecutionSummary summary = run(loader, compilation.classes());
            StringWriter failures = new StringWriter();
            summary.printFailuresTo(new PrintWriter(failures), 6);
            System.out.printf(
                    "%d behaviour tests passed on %d generated classes, in %d straight-line readers and writers%n",
                    summary.getTestsSucceededCount(), compilation.sources().size(), loader.straight.size());

            assertThat(failures.toString()).isEmpty();
            assertThat(summary.getTestsSucceededCount()).isGreaterThan(300);
            assertThat(loader.straight).hasSizeGreaterThan(200);
            assertThat(loader.reflected.stream()
                            .filter(type -> !isBeyondSource(type))
                            .map(BehaviourSuiteTest::shortName)
                            .sorted())
                    .as("described by reflection")
                    .isSubsetOf(WITH_PRIVATE_MEMBERS);
        }
    }

    /** All the kinds of class that get no generated code. */
    private static boolean isBeyondSource(Class<?> type) {
        boolean unnamed = type.getCanonicalName() == null || Proxy.isProxyClass(type);
        boolean hidden = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getDeclaringClass)
                .anyMatch(each -> Modifier.isPrivate(each.getModifiers()));
        boolean builtIn = !type.getPackageName().equals(PACKAGE)
                || Stream.of(Iterable.class, Map.class, Throwable.class, CharSequence.class, Number.class, Date.class)
                        .anyMatch(kind -> kind.isAssignableFrom(type));
        boolean converted = Stream.of(type.getDeclaredAnnotations())
                .anyMatch(each -> each.annotationType().getSimpleName().equals("JsonConvert"));
        return unnamed || hidden || builtIn || converted;
    }

    private static String shortName(Class<?> type) {
        return type.getName().substring(PACKAGE.length() + 1);
    }

    private static Compilation compile(Path folder) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(TESTS.resolve(PACKAGE.replace('.', '/')))) {
            files = new ArrayList<>(all.sorted().toList());
        }
        String holder = "package %s; @dev.briskjson.annotation.JsonSerializable({%s}) class Everything {}"
                .formatted(PACKAGE, String.join(", ", nestedTypes(files)));
        files.add(Files.writeString(folder.resolve("Everything.java"), holder));
        return Compilation.ofFiles(
                folder,
                List.of(
                        "-processor",
                        Compilation.LOMBOK + "," + Compilation.OURS,
                        "-Abriskjson.faults=warn",
                        "-parameters",
                        "-sourcepath",
                        TESTS.toString(),
                        "-implicit:class"),
                files);
    }

    private static List<String> nestedTypes(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<String> literals = new ArrayList<>();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> addNested((ClassTree) type, "", literals));
            }
        }
        return literals;
    }

    private static void addNested(ClassTree outer, String prefix, List<String> literals) {
        String path = prefix + outer.getSimpleName() + ".";
        for (Tree member : outer.getMembers()) {
            if (member instanceof ClassTree type
                    && type.getKind() != Tree.Kind.ANNOTATION_TYPE
                    && !type.getModifiers().getFlags().contains(javax.lang.model.element.Modifier.PRIVATE)) {
                literals.add(path + type.getSimpleName() + ".class");
                addNested(type, path, literals);
            }
        }
    }

    private static TestExecutionSummary run(ClassLoader loader, Path classes) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            SummaryGeneratingListener listener = new SummaryGeneratingListener();
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes)))
                                    .build(),
                            listener);
            return listener.getSummary();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
