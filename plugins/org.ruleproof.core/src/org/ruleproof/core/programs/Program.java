package org.ruleproof.core.programs;

import java.util.List;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Legality;
import org.ruleproof.core.programs.tree.Trees;

/** A {@code program} block. */
public final class Program implements Block {
  private final String name;
  private final Span place;
  private final Trees trees;
  private final List<Function> tests;
  private final List<Finding> illegalities;

  /** {@code gaps} are the places where statements could not be read. */
  public Program(String name, Span place, Trees trees, List<Function> tests, List<Span> gaps) {
    this.name = name;
    this.place = place;
    this.trees = trees;
    this.tests = List.copyOf(tests);
    this.illegalities = Legality.of(trees, gaps);
  }

  @Override
  public String kind() {
    return "program";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Span place() {
    return place;
  }

  public Trees trees() {
    return trees;
  }

  /** The named guards. One with no body is to be supplied from Java. */
  public List<Function> tests() {
    return tests;
  }

  @Override
  public List<Finding> quickFindings() {
    return illegalities;
  }

  @Override
  public List<Finding> deepFindings(CheckOptions options) {
    return List.of(
        Finding.undecided(
            place, name, "`" + name + "` keeps its contracts", "programs are not yet proved"));
  }
}
