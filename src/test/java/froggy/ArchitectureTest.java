package froggy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> TOP_DOWN = List.of(
            "froggy.cli..",
            "froggy.course..",
            "froggy.cluster..",
            "froggy.console..",
            "froggy.client..",
            "froggy.server..",
            "froggy.syntax..",
            "froggy.lang..");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("froggy");

    @Test
    void everyClassHasALayer() {
        classes().should().resideInAnyPackage(TOP_DOWN.toArray(String[]::new)).check(PRODUCT);
    }

    @Test
    void importsPointOnlyDown() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(TOP_DOWN.subList(i, TOP_DOWN.size()).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(TOP_DOWN.get(i - 1))
                    .check(PRODUCT);
        }
    }

    @Test
    void theLanguageNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("froggy.lang..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("froggy.lang..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    /** The generated templates are outside the package froggy, so the rule above does not see them. */
    @Test
    void theServersTemplatesShowOnlyTheServer() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..cli..", "..course..", "..cluster..", "..console..", "froggy.client..")
                .check(new ClassFileImporter().importPackages("gg.jte.generated.precompiled.server"));
    }

    @Test
    void noTwoTopLevelTypesShareAName() {
        assertThat(topLevelTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    private static Stream<JavaClass> topLevelTypes() {
        return PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    @Test
    void onlyTheCommandLineKnowsTomcat() {
        noClasses()
                .that()
                .resideOutsideOfPackage("froggy.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.catalina..", "org.apache.tomcat..", "org.apache.coyote..")
                .check(PRODUCT);
    }
}
