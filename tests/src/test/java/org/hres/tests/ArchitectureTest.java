package org.hres.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    void fmusKnowOnlyModelsRolesAndTheComponentApi() {
        noClasses()
                .that()
                .resideInAPackage("org.hres.fmu..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.hres\\.(?!fmu\\.|models\\.|roles\\.|fmi\\.component\\.).*")
                .check(HRES);
    }

    @Test
    void theOrchestratorReachesNoComponentButThePlayersTable() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.hres.fmu..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.hres\\.fmu\\.(?!table\\.TimeTable$).*")
                .check(HRES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(HRES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .hasSizeGreaterThan(300)
                .doesNotHaveDuplicates();
    }

    @Test
    void cosimHasNoWordOfPlants() throws IOException {
        assertThat(sourcesWith("cosim/src/main", "plant|wind(?!ow)|turbine|batter|storage|dispatch|power|energy"))
                .isEmpty();
    }

    @Test
    void theOrchestratorDoesNotNameTheSourceThatTheManualAddsAsItsExample() throws IOException {
        assertThat(sourcesWith("", "(?<!Comp)hydro(?!gen)")).isEmpty();
        assertThat(sourcesWith("", "dispatch")).isNotEmpty();
    }

    /** The Java files below a folder of the orchestrator that hold some words, in any letter case. */
    private static List<Path> sourcesWith(String folder, String words) throws IOException {
        Pattern pattern = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("..", "orchestrator", folder))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                if (pattern.matcher(Files.readString(file)).find()) {
                    found.add(file);
                }
            }
        }
        return found;
    }
}
