package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.behaviour.HotAfter;
import dev.briskjson.options.JsonOptions;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultEngineTest {
    private static final String DIRECT = "BriskCalls";
    private static final String GENERATED = "GeneratedCodec";

    /** Notes which hidden classes of ours call its constructor and its accessor. */
    record Spy(String name) {
        static final List<String> CALLERS = new ArrayList<>();

        Spy {
            note(name);
        }

        @Override
        public String name() {
            note(name);
            return name;
        }

        private static void note(String name) {
            if (name.equals("watched")) {
                StackWalker.getInstance(Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES))
                        .walk(frames -> frames.flatMap(
                                        frame -> Stream.of(DIRECT, GENERATED).filter(frame.getClassName()::contains))
                                .findFirst())
                        .ifPresent(CALLERS::add);
            }
        }
    }

    @Test
    void noClassIsDefinedForTheFirstFewObjects() {
        assertThat(callers(JsonSerializer.builder().build(), 3)).isEmpty();
    }

    @Test
    void preparingDefinesItAtOnce() {
        JsonSerializer json = JsonSerializer.builder().build();
        assertThat(json.view(Spy.class).prepare(true)).isEmpty();
        assertThat(json.view(Spy.class).prepare(false)).isEmpty();

        assertThat(callers(json, 0)).containsExactly(DIRECT, DIRECT);
    }

    @Test
    void aClassGoesOnWithSharedCode() {
        assertThat(callers(JsonSerializer.builder().build(), 100)).containsExactly(DIRECT, DIRECT);
    }

    @Test
    @Timeout(60)
    void aHotClassMovesToGeneratedCode() {
        JsonSerializer json = JsonSerializer.builder().build();
        List<String> callers;
        do {
            callers = callers(json, 10_000);
        } while (callers.contains(DIRECT) && !Thread.currentThread().isInterrupted());
        assertThat(callers).containsExactly(GENERATED, GENERATED);
    }

    @Test
    @Timeout(60)
    void aClassWithLargeObjectsIsHotAfterFew() throws InterruptedException {
        JsonSerializer json = JsonSerializer.builder().build();
        byte[] large = json.serializeToBytes(new Spy("x".repeat(20_000)));
        for (int i = 0; i < 1000; i++) {
            json.serializeToBytes(json.deserialize(large, Spy.class));
        }
        // Too few to make it hot by their number, also if this goes on until the time is up.
        while (!callers(json, 0).equals(List.of(GENERATED, GENERATED))) {
            Thread.sleep(10);
        }
        assertThat(callers(json, 0)).containsExactly(GENERATED, GENERATED);
    }

    /** Holds the classes on the stack when it was made. */
    record Traced(String callers) {
        Traced {
            callers = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                    .walk(frames -> frames.limit(3)
                            .map(StackWalker.StackFrame::getClassName)
                            .toList()
                            .toString());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClassOfAnotherLoaderOrModuleIsCalledDirectlyToo(boolean inModule) throws Exception {
        String prefix = DefaultEngineTest.class.getName();
        URL tests =
                DefaultEngineTest.class.getProtectionDomain().getCodeSource().getLocation();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {tests}, getClass().getClassLoader()) {
                    @Override
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        Class<?> known = findLoadedClass(name);
                        return known != null
                                ? known
                                : name.startsWith(prefix) ? findClass(name) : super.loadClass(name, resolve);
                    }
                }) {
            if (inModule) {
                defineOpenModule(loader);
            }
            Class<?> traced = loader.loadClass(Traced.class.getName());
            assertThat(traced.getModule().isNamed()).isEqualTo(inModule);
            assertThat(traced).isNotEqualTo(Traced.class);
            for (int serializers = 0; serializers < 2; serializers++) {
                JsonSerializer json = JsonSerializer.builder().build();
                assertThat(json.view(traced).prepare(true)).isEmpty();
                assertThat(json.serialize(json.deserialize("{}", traced))).contains(DIRECT);
            }
        }
    }

    @Test
    void testsCanHaveGeneratedCodeAtOnce() {
        assertThat(callers(HotAfter.build(HotAfter.FIRST_USE, JsonSerializer.builder()), 0))
                .containsExactly(GENERATED, GENERATED);
    }

    @Test
    void noClassIsDefinedWhenTheOptionIsOff() {
        JsonOptions options =
                JsonOptions.web().toBuilder().codeGeneration(false).build();
        assertThat(callers(
                        HotAfter.build(
                                HotAfter.FIRST_USE, JsonSerializer.builder().options(options)),
                        100))
                .isEmpty();
    }

    private static void defineOpenModule(ClassLoader loader) {
        ModuleReference module =
                new ModuleReference(
                        ModuleDescriptor.newOpenModule("app")
                                .packages(Set.of(Traced.class.getPackageName()))
                                .build(),
                        null) {
                    @Override
                    public ModuleReader open() {
                        throw new UnsupportedOperationException("the loader finds the classes by itself");
                    }
                };
        ModuleFinder finder = new ModuleFinder() {
            @Override
            public Optional<ModuleReference> find(String name) {
                return Optional.of(module).filter(only -> name.equals("app"));
            }

            @Override
            public Set<ModuleReference> findAll() {
                return Set.of(module);
            }
        };
        ModuleLayer boot = ModuleLayer.boot();
        boot.defineModules(boot.configuration().resolve(finder, ModuleFinder.of(), Set.of("app")), name -> loader);
    }

    private static List<String> callers(JsonSerializer json, int usesBefore) {
        for (int i = 0; i < usesBefore; i++) {
            json.serialize(json.deserialize("{\"name\":\"x\"}", Spy.class));
        }
        Spy.CALLERS.clear();
        json.serialize(json.deserialize("{\"name\":\"watched\"}", Spy.class));
        return Spy.CALLERS;
    }
}
