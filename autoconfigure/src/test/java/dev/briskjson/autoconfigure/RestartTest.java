package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.core.OverridingClassLoader;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** DevTools keeps the libraries' class loader, and replaces the application's at each restart. */
class RestartTest {

    public enum Size {
        SMALL
    }

    public record Crate(Size size, List<Crate> inside, Object label) {}

    @RestController
    public static class Api {
        @PostMapping("/crates")
        public List<Crate> crate(@RequestBody Crate crate) {
            return List.of(new Crate(crate.size(), crate.inside(), crate));
        }
    }

    @Test
    void theApplicationsClassLoaderIsFreed() {
        WeakReference<ClassLoader> loader = serveOnce();

        org.awaitility.Awaitility.await().pollInSameThread().until(() -> {
            clearSoftReferences();
            return loader.get() == null;
        });
    }

    private static WeakReference<ClassLoader> serveOnce() {
        ClassLoader restart = new OverridingClassLoader(RestartTest.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith(RestartTest.class.getName());
            }
        };
        Class<?> api = ClassUtils.resolveClassName(Api.class.getName(), restart);
        assertThat(api.getClassLoader()).isSameAs(restart);
        new WebApplicationContextRunner()
                .withClassLoader(restart)
                .withConfiguration(AutoConfigurations.of(
                        BriskJsonAutoConfiguration.class,
                        JacksonAutoConfiguration.class,
                        HttpMessageConvertersAutoConfiguration.class,
                        WebMvcAutoConfiguration.class))
                .withPropertyValues("briskjson.naming.enums=kebab-case")
                .withUserConfiguration(api)
                .run(context -> {
                    var request = MockMvcRequestBuilders.post("/crates")
                            .contentType(MediaType.APPLICATION_JSON)
                            .content("{\"size\":\"small\",\"inside\":[{}]}");
                    assertThat(MockMvcBuilders.webAppContextSetup(context)
                                    .build()
                                    .perform(request)
                                    .andReturn()
                                    .getResponse()
                                    .getContentAsString())
                            .startsWith("[{\"size\":\"small\"");
                });
        return new WeakReference<>(restart);
    }

    /** As DevTools does: the JVM clears them all before it refuses an allocation. */
    private static void clearSoftReferences() {
        int moreThanTheHeap = Math.toIntExact(Runtime.getRuntime().maxMemory() / Long.BYTES);
        assertThatThrownBy(() -> Arrays.fill(new long[moreThanTheHeap], 1)).isInstanceOf(OutOfMemoryError.class);
    }
}
