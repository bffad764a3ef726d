package org.ruleproof.core.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** The paper's rule package, after the union with those that it extends. */
public final class EquationPackage implements Block {
  /**
   * What a package holds, inherited parts first.
   *
   * @param definitions by slot
   * @param functions those without a body are external
   */
  public record Contents(
      List<Definition> definitions,
      List<Function> functions,
      List<Table> tables,
      List<Claim> ensures,
      List<Example> examples) {
    public Contents {
      definitions = List.copyOf(definitions);
      functions = List.copyOf(functions);
      tables = List.copyOf(tables);
      ensures = List.copyOf(ensures);
      examples = List.copyOf(examples);
    }
  }

  /** The checks that take a run or a solver. They stand on this model, and so are handed to it. */
  @FunctionalInterface
  public interface Analysis {
    List<Finding> findings(EquationPackage rules, CheckOptions options);
  }

  private final Analysis analysis;
  private final String name;
  private final Span place;
  private final Span extent;
  private final Contents contents;
  private final Map<String, Definition> byName = new HashMap<>();
  private final PackageDependencies dependencies;

  /** A package whose name stands at {@code place}, and whose own text is {@code extent}. */
  public EquationPackage(
      String name, Span place, Span extent, Contents contents, Analysis analysis) {
    this.analysis = analysis;
    this.name = name;
    this.place = place;
    this.extent = extent;
    this.contents = contents;
    contents.definitions().forEach(definition -> byName.put(definition.name(), definition));
    dependencies =
        new PackageDependencies(contents.definitions(), contents.functions(), contents.tables());
  }

  @Override
  public String kind() {
    return "package";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Span place() {
    return place;
  }

  /** Whether something is written in this package itself, and not inherited. */
  public boolean owns(Span written) {
    return extent.encloses(written);
  }

  /** The inputs and equations as declared, which is by slot. */
  public List<Definition> definitions() {
    return contents.definitions();
  }

  public Optional<Definition> definition(String variable) {
    return Optional.ofNullable(byName.get(variable));
  }

  public List<Input> inputs() {
    return only(Input.class);
  }

  public List<Equation> equations() {
    return only(Equation.class);
  }

  public List<Function> functions() {
    return contents.functions();
  }

  public List<Table> tables() {
    return contents.tables();
  }

  public List<Claim> ensures() {
    return contents.ensures();
  }

  public List<Example> examples() {
    return contents.examples();
  }

  /** A claim as a nameless equation in a spare slot, so that it can be asked for as any other. */
  public Equation asEquation(Claim claim) {
    Variable nameless =
        new Variable("", claim.condition().type(), definitions().size(), claim.place());
    return new Equation(nameless, claim.condition(), claim.place());
  }

  public PackageDependencies dependencies() {
    return dependencies;
  }

  @Override
  public List<Finding> quickFindings() {
    List<Finding> found = new ArrayList<>();
    tables().stream()
        .filter(table -> owns(table.place()))
        .forEach(table -> found.addAll(table.findings()));
    for (Input input : inputs()) {
      if (input.range() != null && input.range().isEmpty() && owns(input.place())) {
        String message =
            "`%s` can have no value: %s is empty".formatted(input.name(), input.range());
        found.add(
            Finding.of(Code.NEVER_APPLIES, input.variable().place(), input.name(), message)
                .advising("Until that is fixed, every claim about it holds."));
      }
    }
    return found;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return analysis.findings(this, options);
  }

  private <D> List<D> only(Class<D> kind) {
    return definitions().stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
