package org.ruleproof.diagrams.folding;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.Graphs;

/** Writes on a folded node how many items and findings it holds. */
final class BoxSummary {
  private BoxSummary() {}

  /** The subtree starts with the node's own branch, whose findings count too. */
  static void write(List<Branch> subtree, GraphKind kind, Node box) {
    Set<String> findings = new HashSet<>();
    int named = 0;
    int others = 0;
    for (Branch branch : subtree) {
      note(branch.node, findings, box);
      if (branch != subtree.get(0)) {
        branch.arriving.forEach(edge -> note(edge, findings, box));
        named += isNamed(branch.node, kind) ? 1 : 0;
        others += branch.isRange() ? 0 : 1;
      }
    }
    String items = named > 0 ? count(named, noun(kind)) : count(others, otherNoun(kind));
    box.setSummary(findings.isEmpty() ? items : items + ", " + count(findings.size(), "finding"));
  }

  private static void note(Element element, Set<String> findings, Node box) {
    if (element.getAlarm() != Alarm.NONE) {
      findings.addAll(element.getFindings());
      box.setAlarm(Collections.max(List.of(element.getAlarm(), box.getAlarm())));
    }
    box.setCited(box.isCited() || element.isCited());
  }

  private static boolean isNamed(Node node, GraphKind kind) {
    return switch (node.getKind()) {
      case RANGE, SECTION, RESPONSE -> false;
      default ->
          kind == GraphKind.FLOW ? node.getKind() == NodeKind.QUESTION : !Graphs.isConnective(node);
    };
  }

  private static String noun(GraphKind kind) {
    return kind == GraphKind.FEATURES ? "feature" : kind == GraphKind.FLOW ? "question" : "item";
  }

  private static String otherNoun(GraphKind kind) {
    return switch (kind) {
      case FLOW -> "row";
      case FINDING -> "rule";
      case AR -> "condition";
      default -> "node";
    };
  }

  private static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
