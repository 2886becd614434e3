package org.tesserafem.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the modules to the directions of docs/architecture.md. It sees them all from here. */
class LayeringTest {
  private static final String ROOT = "org.tesserafem.";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.tesserafem");

  /** By package, the modules directly below. The benchmarks are outside the layers. */
  private static final Map<String, List<String>> BELOW =
      Map.ofEntries(
          Map.entry("base", List.of()),
          Map.entry("linalg", List.of("base")),
          Map.entry("mesh", List.of("base")),
          Map.entry("cluster", List.of("base")),
          Map.entry("assembly", List.of("mesh", "linalg")),
          Map.entry("physics", List.of("assembly")),
          Map.entry("partition", List.of("mesh", "cluster")),
          Map.entry("krylov", List.of("linalg", "partition")),
          Map.entry("simulation", List.of("physics", "krylov")),
          Map.entry("examples", List.of("simulation")),
          Map.entry("cli", List.of("simulation")));

  @Test
  void everyModuleIsALayer() {
    classes().should().resideInAnyPackage(packages(BELOW.keySet())).check(CLASSES);
  }

  @Test
  void modulesUseOnlyThoseBelow() {
    for (String module : BELOW.keySet()) {
      Set<String> others = new HashSet<>(BELOW.keySet());
      removeWithAllBelow(module, others);
      noClasses()
          .that()
          .resideInAPackage(ROOT + module + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(others))
          .check(CLASSES);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheClusterKnowsHazelcast() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "cluster..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.hazelcast..")
        .check(CLASSES);
  }

  @Test
  void physicsUsesOnlyWhatAPluginMay() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + "physics..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(ROOT + "*.internal..")
                .and(JavaClass.Predicates.resideOutsideOfPackage(ROOT + "physics..")))
        .check(CLASSES);
  }

  @Test
  void exampleModelsUseOnlyPublicTypes() {
    noClasses()
        .that()
        .haveNameMatching(".*\\.examples\\.(Bratu|NeoHookean|Stokes|VectorLoads|CubicTriangle).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "*.internal..")
        .check(CLASSES);
  }

  private static void removeWithAllBelow(String module, Set<String> modules) {
    modules.remove(module);
    BELOW.get(module).forEach(lower -> removeWithAllBelow(lower, modules));
  }

  private static String[] packages(Set<String> modules) {
    return modules.stream().map(module -> ROOT + module + "..").toArray(String[]::new);
  }
}
