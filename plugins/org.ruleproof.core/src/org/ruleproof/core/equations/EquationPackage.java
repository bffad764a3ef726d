package org.ruleproof.core.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Function;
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
      List<Claim> requires,
      List<Claim> ensures,
      List<Example> examples) {
    public Contents {
      definitions = List.copyOf(definitions);
      functions = List.copyOf(functions);
      tables = List.copyOf(tables);
      requires = List.copyOf(requires);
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

  /** In the order in which a run checks them. */
  public List<Claim> requires() {
    return contents.requires();
  }

  public List<Claim> ensures() {
    return contents.ensures();
  }

  public List<Example> examples() {
    return contents.examples();
  }

  /** A claim as a nameless equation in a spare slot, so that it can be asked for as any other. */
  public Equation asEquation(Claim claim) {
    return Equation.nameless(claim.condition(), definitions().size(), claim.place());
  }

  /** The inputs that an expression may read, through equations and defaults too, as declared. */
  public List<Input> inputsBehind(Expr expression) {
    return Arrays.stream(dependencies.behind(expression))
        .filter(node -> node < definitions().size())
        .mapToObj(definitions()::get)
        .filter(Input.class::isInstance)
        .map(Input.class::cast)
        .toList();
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
    inputs().stream()
        .filter(input -> owns(input.place()))
        .forEach(input -> found.addAll(EmptyRanges.in(input)));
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
