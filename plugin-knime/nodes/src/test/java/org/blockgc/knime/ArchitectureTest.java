package org.blockgc.knime;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private final JavaClasses classes = new ClassFileImporter().importPath("target/classes/org");

  @Test
  void onlyTheTopPackageKnowsKnime() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.blockgc.knime")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "org.blockgc.knime")
        .check(classes);
  }

  @Test
  void theCoreIsUsedThroughItsPublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.blockgc.internal..")
        .check(classes);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.blockgc.knime.(*)").should().beFreeOfCycles().check(classes);
  }
}
