package org.telegrapher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final String ROOT = "org.telegrapher.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.telegrapher");

  @ParameterizedTest
  @CsvSource({
    "message,   ''",
    "line,      message",
    "notation,  message",
    "table,     message",
    "bank,      message line notation table",
    "grading,   message line notation bank",
    "generator, message line notation bank grading",
    "render,    message line notation bank grading",
    "batch,     message line notation table bank grading generator render",
    "course,    message line notation table bank grading generator render batch",
    "store,     message notation bank grading batch course",
    "web,       message line notation table bank grading generator render batch course",
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String mayUse) {
    List<String> allowed = new ArrayList<>(List.of(ROOT + name + ".."));
    for (String other : mayUse.split(" ", -1)) {
      allowed.add(ROOT + (other.isEmpty() ? name : other) + "..");
    }
    classes()
        .that()
        .resideInAPackage(ROOT + name + "..")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage(ROOT + ".")
                .or(resideInAnyPackage(allowed.toArray(new String[0]))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"java.sql..,store", "io.javalin..,web", "picocli..,cli"})
  void aLibraryStaysInItsAdapter(String library, String adapter) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + adapter + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void markingAndDrawingKnowNoClockAndNoLocale() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ROOT + "line..", ROOT + "notation..", ROOT + "grading..", ROOT + "generator..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Clock.class, Instant.class)
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Locale.class, "getDefault")
        .check(PRODUCT);
  }

  @Test
  void noStaticFieldCanBeReassigned() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(each -> each.getPackage()).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }
}
