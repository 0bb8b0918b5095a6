package froggy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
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
            "froggy.web..",
            "froggy.server..",
            "froggy.config..",
            "froggy.classroom..",
            "froggy.check..",
            "froggy.client..",
            "froggy.store..",
            "froggy.hop..",
            "froggy.host..",
            "froggy.time..",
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

    @Test
    void theEmbeddedStoreKnowsNothingOfPostgres() {
        noClasses()
                .that()
                .resideInAPackage("froggy.store.sqlite")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("froggy.store.postgres")
                .check(PRODUCT);
    }

    @Test
    void noTwoTopLevelTypesShareAName() {
        assertThat(topLevelTypes().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void noPackageHasMuchOverTwentyFiles() {
        assertThat(topLevelTypes().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(24));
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
