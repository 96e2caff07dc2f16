package org.hres.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses HRES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.hres");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.hres.(**)").should().beFreeOfCycles().check(HRES);
    }

    @Test
    void modelsKnowNeitherFmiNorFiles() {
        classes()
                .that()
                .resideInAPackage("org.hres.models..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.hres.models..", "org.hipparchus..", "java.lang..", "java.util..", "org.jspecify..")
                .check(HRES);
    }

    @Test
    void fmiKnowsNoPhysicsAndNoOrchestrator() {
        noClasses()
                .that()
                .resideInAPackage("org.hres.fmi..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.hres\\.(?!fmi\\.).*")
                .check(HRES);
    }

    @Test
    void fmusKnowOnlyModelsAndTheComponentApi() {
        noClasses()
                .that()
                .resideInAPackage("org.hres.fmu..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.hres\\.(?!fmu\\.|models\\.|fmi\\.component\\.).*")
                .check(HRES);
    }

    @Test
    void theMasterKnowsNoPlant() {
        noClasses()
                .that()
                .resideInAnyPackage("org.hres.master..", "org.hres.system..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hres.models..", "org.hres.fmu..", "org.hres.plant..", "org.hres.weather..")
                .check(HRES);
    }
}
