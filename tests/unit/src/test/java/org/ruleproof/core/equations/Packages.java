package org.ruleproof.core.equations;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/** Packages from text, for tests. */
final class Packages {
  private Packages() {}

  /** The last block of the text, which must have a meaning. */
  static EquationPackage read(String text) {
    List<Document.Part> parts =
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("t.rules"), text)
            .document()
            .parts();
    Document.Part part = parts.get(parts.size() - 1);
    assertThat(part.blockers()).isEmpty();
    return (EquationPackage) requireNonNull(part.block());
  }

  /** Every block of the text, by name. */
  static Map<String, EquationPackage> readAll(String text) {
    Map<String, EquationPackage> packages = new LinkedHashMap<>();
    for (Document.Part part :
        new RuleReader(FileAccess.DISK, Budget.STANDARD)
            .open(Path.of("t.rules"), text)
            .document()
            .parts()) {
      assertThat(part.blockers()).as(text).isEmpty();
      packages.put(part.name(), (EquationPackage) requireNonNull(part.block()));
    }
    return packages;
  }

  static Activation activate(EquationPackage rules) {
    return new Activation(rules, JavaCode.NONE, Budget.STANDARD);
  }

  static Input input(EquationPackage rules, String name) {
    return (Input) rules.definition(name).orElseThrow();
  }

  static List<Definition> named(EquationPackage rules, String... names) {
    return Stream.of(names).map(name -> rules.definition(name).orElseThrow()).toList();
  }
}
