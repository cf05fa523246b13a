package periodica;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("periodica");

    @Test
    void mathematicsIsPlainJava() {
        noClasses()
                .that()
                .resideOutsideOfPackages("periodica", "..api..", "periodica.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "tools.jackson..",
                        "com.fasterxml.jackson..",
                        "jakarta..",
                        "io.swagger..",
                        "periodica..api..",
                        "periodica.web..")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("periodica.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void numericsKnowsNothingOfMaintenance() {
        classes()
                .that()
                .resideInAPackage("periodica.numerics")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..", "org.apache.commons..", "org.jspecify..", "periodica.core", "periodica.numerics")
                .check(SOURCE);
    }

    @Test
    void controllersAreNotPublic() {
        classes()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .bePackagePrivate()
                .check(SOURCE);
    }
}
