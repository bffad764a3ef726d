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
   * @param called the other packages that it calls
   */
  public record Contents(
      List<Definition> definitions,
      List<Function> functions,
      List<Table> tables,
      List<Claim> requires,
      List<EquationPackage> called) {
    public Contents {
      definitions = List.copyOf(definitions);
      functions = List.copyOf(functions);
      tables = List.copyOf(tables);
      requires = List.copyOf(requires);
      called = List.copyOf(called);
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
  private final List<Claim> ensures;
  private final List<Example> examples;
  private final Map<String, Definition> byName;
  private final PackageDependencies dependencies;

  /**
   * A package whose name stands at {@code place}, and whose own text is {@code extent}. It has no
   * claims yet.
   */
  public EquationPackage(
      String name, Span place, Span extent, Contents contents, Analysis analysis) {
    this.analysis = analysis;
    this.name = name;
    this.place = place;
    this.extent = extent;
    this.contents = contents;
    ensures = List.of();
    examples = List.of();
    byName = new HashMap<>();
    contents.definitions().forEach(definition -> byName.put(definition.name(), definition));
    dependencies =
        new PackageDependencies(contents.definitions(), contents.functions(), contents.tables());
  }

  private EquationPackage(EquationPackage rules, List<Claim> ensures, List<Example> examples) {
    analysis = rules.analysis;
    name = rules.name;
    place = rules.place;
    extent = rules.extent;
    contents = rules.contents;
    byName = rules.byName;
    dependencies = rules.dependencies;
    this.ensures = List.copyOf(ensures);
    this.examples = List.copyOf(examples);
  }

  /** The same with its claims. They come last, because they may call the package itself. */
  public EquationPackage claiming(List<Claim> claims, List<Example> tests) {
    return new EquationPackage(this, claims, tests);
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
    return ensures;
  }

  public List<Example> examples() {
    return examples;
  }

  /** The other packages that its equations, functions and {@code requires} call. */
  public List<EquationPackage> called() {
    return contents.called();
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
