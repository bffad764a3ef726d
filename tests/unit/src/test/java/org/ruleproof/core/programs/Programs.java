package org.ruleproof.core.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.programs.search.ContractMonitor;
import org.ruleproof.core.programs.search.Interpreter;
import org.ruleproof.core.programs.search.Observer;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;

/** Reads and runs programs for tests. */
final class Programs {
  private Programs() {}

  static Document document(String text) {
    return new RuleReader(FileAccess.DISK, Budget.STANDARD)
        .open(Path.of("t.rules"), text)
        .document();
  }

  static Program legal(String text) {
    Document document = document(text);
    assertThat(document.quickFindings()).as(text).isEmpty();
    return (Program) document.parts().get(0).block();
  }

  static List<Value> numbers(long... numbers) {
    return Arrays.stream(numbers).<Value>mapToObj(Num::of).toList();
  }

  /** Whether some node that takes the finding's example breaks a contract on it. */
  static boolean failsWhenRun(Program program, Finding finding) {
    Map<String, Value> example = Objects.requireNonNull(finding.example());
    Trees trees = program.trees();
    for (Node node : trees.roots()) {
      ContractMonitor monitor = new ContractMonitor(trees, JavaCode.NONE, Budget.STANDARD);
      List<Value> inputs = List.copyOf(example.values());
      if (NodeSignature.names(node.inputs()).equals(example.keySet())
          && monitor.admits(node, inputs)) {
        new Interpreter(trees, JavaCode.NONE, Budget.STANDARD, 1)
            .all(node, inputs, monitor, Budget.STANDARD, result -> {});
        if (!monitor.breaches().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Every result of the root, on one core. */
  static List<List<Value>> all(Program program, List<Value> inputs) {
    List<List<Value>> results = new ArrayList<>();
    new Interpreter(program.trees(), JavaCode.NONE, Budget.STANDARD, 1)
        .all(
            program.trees().main().orElseThrow(),
            inputs,
            Observer.NONE,
            Budget.STANDARD,
            results::add);
    return results;
  }
}
