package org.ruleproof.cli.analysing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.Program;
import org.ruleproof.core.programs.proof.Annotation;
import org.ruleproof.core.programs.proof.Proof;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Measures;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.reports.Json;
import picocli.CommandLine.Option;

/** What {@code check} says of programs besides findings: proofs, assumptions and measures. */
final class ProgramReport {
  @Option(names = "--annotations", description = "Show the assertion at each node of a program.")
  private boolean annotations;

  @Option(names = "--metrics", description = "Show the size, depth and width of a program's trees.")
  private boolean metrics;

  /** A program that is not legal has no proof. */
  private record Checked(Program program, @Nullable Proof proof) {}

  private final List<Checked> programs = new ArrayList<>();

  void add(Document.Part part, Supplier<List<Finding>> deepFindings) {
    if (part.block() instanceof Program program) {
      boolean legal = part.blockers().isEmpty();
      programs.add(
          new Checked(program, legal ? new Proof(program.trees(), deepFindings.get()) : null));
    }
  }

  void print(Invocation call) {
    for (Checked checked : programs) {
      Program program = checked.program();
      Proof proof = checked.proof();
      if (proof != null) {
        printProof(program, proof, call);
      }
      for (Node root : metrics ? program.trees().roots() : List.<Node>of()) {
        Measures measures = Measures.of(root);
        call.print(
            "%s: `%s` has size %s, depth %s, width %s and and/or depth %s."
                .formatted(
                    start(root.signature().place()),
                    root.label(),
                    measures.size(),
                    measures.depth(),
                    measures.width(),
                    measures.andOrDepth()));
      }
    }
  }

  /** The members that apply. */
  Map<String, Object> json() {
    List<Object> assumed = new ArrayList<>();
    List<Object> annotated = new ArrayList<>();
    List<Object> measured = new ArrayList<>();
    for (Checked checked : programs) {
      Program program = checked.program();
      Proof proof = checked.proof();
      if (proof != null) {
        proof
            .assumed()
            .forEach(action -> assumed.add(about(program, action, "ensures", promise(action))));
        for (Annotation.Entry entry :
            annotations ? Annotation.of(program.trees()) : List.<Annotation.Entry>of()) {
          String state = id(proof.standing(entry.node()));
          annotated.add(
              about(program, entry.node(), "assertion", entry.assertion(), "state", state));
        }
      }
      for (Node root : metrics ? program.trees().roots() : List.<Node>of()) {
        Measures measures = Measures.of(root);
        measured.add(
            about(
                program,
                root,
                "size",
                measures.size(),
                "depth",
                measures.depth(),
                "width",
                measures.width(),
                "andOrDepth",
                measures.andOrDepth()));
      }
    }
    Map<String, Object> json =
        Json.object("assumed", assumed, "annotations", annotated, "metrics", measured);
    json.values().removeIf(List.of()::equals);
    return json;
  }

  private void printProof(Program program, Proof proof, Invocation call) {
    if (proof.isProved()) {
      call.print(
          start(program.place()) + ": `" + program.name() + "` is proved" + extent(proof) + ".");
    }
    for (Action action : proof.assumed()) {
      call.print(
          "%s: `%s` has no body; it is assumed to give %s."
              .formatted(start(action.signature().place()), action.label(), promise(action)));
    }
    for (Annotation.Entry entry :
        annotations ? Annotation.of(program.trees()) : List.<Annotation.Entry>of()) {
      Node node = entry.node();
      String indent = "  ".repeat(entry.level() + 1);
      String guard = node.guard() == null ? "" : "[" + Contract.text(node.guard()) + "] ";
      Proof.Standing standing = proof.standing(node);
      call.print(
          indent
              + guard
              + node
              + (node.isLeaf() ? "" : " " + id(node.kind()))
              + (standing == Proof.Standing.UNSTATED ? "" : "  // " + id(standing)));
      call.print(indent + "  { " + entry.assertion() + " }");
    }
  }

  private static String extent(Proof proof) {
    if (proof.unmeasured().isEmpty()) {
      return proof.isRecursive() ? ", and its recursion ends" : "";
    }
    return " wherever it ends; there is no `decreases` in "
        + proof.unmeasured().stream()
            .map(node -> "`" + node.label() + "`")
            .collect(Collectors.joining(", "));
  }

  private static String promise(Action action) {
    return action.contract().ensures().stream()
        .map(Contract.Clause::text)
        .collect(Collectors.joining("; "));
  }

  private static Map<String, Object> about(Program program, Goal goal, Object... more) {
    Span place = goal.signature().place();
    Map<String, Object> json =
        Json.object(
            "file",
            place.file(),
            "line",
            place.line(),
            "program",
            program.name(),
            "label",
            goal.label());
    json.putAll(Json.object(more));
    return json;
  }

  private static String start(Span place) {
    return place.file() + ":" + place.line();
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
