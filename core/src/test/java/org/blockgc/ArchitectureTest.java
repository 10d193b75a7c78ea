package org.blockgc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.matches(Pattern.compile(".*/blockgc/(cli|benchmarks)/.*")))
          .importUrl(BlockGC.class.getProtectionDomain().getCodeSource().getLocation());
  private static final List<String> API =
      List.of("org.blockgc", "org.blockgc.data", "org.blockgc.options");

  /** The way that data flow. A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "cite",
          "option",
          "run",
          "model",
          "kernel",
          "read",
          "prepare",
          "fit",
          "schema",
          "diagnose",
          "simulate",
          "measure",
          "surrogate",
          "analytic",
          "significance",
          "compare",
          "network",
          "table",
          "store",
          "figure",
          "report",
          "study");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.blockgc.internal." + name + "..").toArray(String[]::new);
  }

  @Test
  void theArrowsPointOneWay() {
    classes()
        .that()
        .resideInAPackage("org.blockgc.internal..")
        .should()
        .resideInAnyPackage(packages(ORDER))
        .check(CORE);
    for (int i = 0; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
          .orShould()
          .dependOnClassesThat()
          .resideInAPackage("org.blockgc")
          .check(CORE);
    }
    noClasses()
        .that()
        .resideInAnyPackage("org.blockgc.data", "org.blockgc.options")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.blockgc", "org.blockgc.internal..")
        .check(CORE);
  }

  @Test
  void theApiShowsOnlyItsOwnTypesAndJavas() {
    List<String> shown =
        CORE.stream()
            .filter(
                type ->
                    API.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();
    assertThat(shown)
        .contains("org.blockgc.data")
        .allMatch(name -> API.contains(name) || name.startsWith("java.") || name.isEmpty());
  }
}
