package dev.briskjson;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.briskjson.annotation.JsonPolymorphic;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the top down. A package uses only those in later rows. */
    private static final List<List<String>> ROWS = List.of(
            List.of(".testing"),
            List.of(""),
            List.of(".internal.codegen", ".internal.compiled", ".internal.schema"),
            List.of(".internal.codec.lookup"),
            List.of(".internal.codec.patches"),
            List.of(".internal.codec.objects"),
            List.of(".internal.codec.unions", ".internal.translation"),
            List.of(".internal.codec.containers"),
            List.of(".internal.codec.scalars", ".internal.codec.time", ".internal.codec.trees"),
            List.of(".internal.contract"),
            List.of(".internal.reflection"),
            List.of(".internal.kotlin"),
            List.of(".spi", ".internal.description", ".internal.codec"),
            List.of(".internal.types"),
            List.of(".annotation"),
            List.of(".convert"),
            List.of(".tree", ".value"),
            List.of(".internal.io"),
            List.of(".stream", ".spi.generated"),
            List.of(".internal.text"),
            List.of(".options", ".error"));

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.briskjson");

    @Test
    void everyPackageHasARow() {
        assertThat(CORE.stream().map(JavaClass::getPackageName).distinct()).isSubsetOf(packages(ROWS.size()));
    }

    @Test
    void aPackageUsesOnlyTheRowsBelowIt() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String suffix : ROWS.get(row)) {
                List<String> forbidden = packages(row + 1);
                forbidden.remove("dev.briskjson" + suffix);
                noClasses()
                        .that()
                        .resideInAPackage("dev.briskjson" + suffix)
                        .should()
                        // A contract takes the same tag as the annotation.
                        .dependOnClassesThat(resideInAnyPackage(forbidden.toArray(String[]::new))
                                .and(not(equivalentTo(JsonPolymorphic.Tag.class))))
                        .allowEmptyShould(true)
                        .check(CORE);
            }
        }
    }

    @Test
    void nothingUsesTheInternalsOfTheJdk() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sun..", "com.sun..", "jdk.internal..")
                .check(CORE);
    }

    private static List<String> packages(int rows) {
        List<String> packages = new ArrayList<>();
        ROWS.subList(0, rows).forEach(row -> row.forEach(suffix -> packages.add("dev.briskjson" + suffix)));
        return packages;
    }
}
