package dev.briskjson.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.ModuleVersionIdentifier;
import org.gradle.api.artifacts.result.ResolutionResult;
import org.gradle.api.artifacts.result.ResolvedDependencyResult;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootVersionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "starter, 3.5.16, 3.5.16, runtimeClasspath",
        "starter, 4.0.0, 4.0.0, compileClasspath",
        "starter, , 4.2.0, runtimeClasspath",
        "starter-webflux, 3.5.16, 3.5.16, compileClasspath"
    })
    void theApplicationsBootWins(String starter, String chosen, String expected, String classPath) {
        Project project = ProjectBuilder.builder()
                .withProjectDir(folder.toFile())
                .withGradleUserHomeDir(new File("target/gradle-home").getAbsoluteFile())
                .build();
        project.getPluginManager().apply("java");
        project.getRepositories().mavenLocal(local -> local.content(content -> content.includeGroup("dev.briskjson")));
        project.getRepositories().mavenCentral();
        project.getDependencies()
                .add(
                        "implementation",
                        project.getDependencies().platform("dev.briskjson:briskjson-bom:0.1.0-SNAPSHOT"));
        project.getDependencies().add("implementation", "dev.briskjson:briskjson-spring-boot-" + starter);
        if (chosen != null) {
            project.getDependencies()
                    .add(
                            "implementation",
                            project.getDependencies()
                                    .platform("org.springframework.boot:spring-boot-dependencies:" + chosen));
        }

        Configuration resolved = project.getConfigurations().getByName(classPath);
        ResolutionResult result = resolved.getIncoming().getResolutionResult();

        assertThat(result.getAllDependencies()).allMatch(ResolvedDependencyResult.class::isInstance);
        List<ModuleVersionIdentifier> modules = result.getAllComponents().stream()
                .map(component -> component.getModuleVersion())
                .toList();
        assertThat(modules)
                .filteredOn(module -> module.getGroup().equals("org.springframework.boot"))
                .extracting(ModuleVersionIdentifier::getVersion)
                .containsOnly(expected);
        assertThat(modules).noneMatch(module -> module.getGroup().equals("org.jetbrains.kotlin"));
        assertThat(modules.stream().anyMatch(module -> module.getGroup().equals("tools.jackson.core")))
                .isEqualTo(expected.startsWith("4"));
        assertThat(resolved.getIncoming()
                        .artifactView(view ->
                                view.componentFilter(id -> id.getDisplayName().startsWith("dev.briskjson")))
                        .getFiles()
                        .getFiles())
                .hasSize(5)
                .allMatch(File::isFile);
    }
}
