package org.mdp.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

/** It lives in this module because this one has all the others on its class path. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.mdp");

  @Test
  void modulesUseOnlyThoseBeforeThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("solver")
        .definedBy("org.mdp.solver..")
        .layer("workbook")
        .definedBy("org.mdp.workbook..")
        .layer("report")
        .definedBy("org.mdp.report..")
        .layer("language")
        .definedBy(
            JavaClass.Predicates.resideInAPackage("org.mdp.dsl..")
                .and(JavaClass.Predicates.resideOutsideOfPackage("org.mdp.dsl.ide..")))
        .layer("server")
        .definedBy("org.mdp.dsl.ide..")
        .layer("command line")
        .definedBy("org.mdp.cli..")
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .whereLayer("workbook")
        .mayOnlyAccessLayers("solver")
        .whereLayer("workbook")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("report")
        .mayOnlyAccessLayers("solver")
        .whereLayer("language")
        .mayOnlyAccessLayers("solver")
        .whereLayer("server")
        .mayOnlyAccessLayers("solver", "report", "language")
        .check(PRODUCT);
  }

  @Test
  void theSolverAndTheReportKnowNothingOfEclipse() {
    noClasses()
        .that()
        .resideInAnyPackage("org.mdp.solver..", "org.mdp.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "com.google.inject..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheWorkbookModuleKnowsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.mdp.workbook..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dhatim..", "com.fasterxml..", "org.apache.commons.compress..")
        .check(PRODUCT);
  }

  @Test
  void inputsKnowNothingOfResultsAndResultsNothingOfAlgorithms() {
    noClasses()
        .that()
        .resideInAPackage("org.mdp.solver.input")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.mdp.solver.result", "org.mdp.solver.internal..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("org.mdp.solver.result", "org.mdp.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.mdp.solver", "org.mdp.solver.internal..")
        .check(PRODUCT);
  }

  @Test
  void theSimulationSharesNoTransitionsWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.mdp.solver.internal.simulation")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.mdp.solver.internal.description",
            "org.mdp.solver.internal.control",
            "org.mdp.solver.internal.process",
            "org.mdp.solver.internal.chain",
            "org.mdp.solver.internal.evaluation")
        .check(PRODUCT);
  }

  /** One such reference keeps all of EMF out of the launcher's archive of classes. Use a lambda. */
  @Test
  void theCompilerHasNoMethodReferenceIntoEmf() {
    assertThat(PRODUCT.that(JavaClass.Predicates.resideInAPackage("org.mdp.dsl.internal..")))
        .flatMap(JavaClass::getMethodReferencesFromSelf)
        .filteredOn(reference -> reference.getTargetOwner().isAssignableTo(EObject.class))
        .isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.mdp.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
