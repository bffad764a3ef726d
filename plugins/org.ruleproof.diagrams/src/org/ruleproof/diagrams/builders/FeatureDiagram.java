package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.model.FeatureNotes;
import org.ruleproof.core.forms.model.FeatureTree;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Draws a feature model as a tree, in the notation of FODA. Its nodes are the features, by slot.
 */
public final class FeatureDiagram {
  private FeatureDiagram() {}

  public static Graph of(FeatureModel model, Diagnosis diagnosis) {
    Form form = model.form();
    GraphBuilder builder = new GraphBuilder(GraphKind.FEATURES, form.name());
    List<Node> nodes = new ArrayList<>();
    for (Item feature : form.items()) {
      Node node = builder.node(NodeKind.FEATURE, feature.name(), feature.name(), feature.place());
      nodes.add(node);
      Item parent = model.tree().parent(feature);
      if (parent != null) {
        node.setParent(nodes.get(parent.slot()));
        link(node, model.notes().of(feature), model.tree().isMandatory(feature), builder);
      }
    }
    List<Rule> constraints =
        form.rules().subList(model.tree().firstDeletable(), form.rules().size());
    for (Rule constraint : constraints) {
      constraint
          .mentions()
          .forEach(feature -> GraphPlaces.mention(nodes.get(feature.slot()), constraint.place()));
    }
    if (!constraints.isEmpty()) {
      Graphs.remark(builder.graph(), "Point at a feature to read its cross-tree constraints.");
    }
    if (StatusColouring.isFoundInconsistent(diagnosis)) {
      Graphs.remark(builder.graph(), StatusColouring.CONTRADICTION);
    } else {
      markDeadAndCore(model.tree(), nodes, diagnosis.findings());
    }
    return builder.graph();
  }

  /** The check leaves out what only repeats the tree or one rule, and this puts that back. */
  private static void markDeadAndCore(FeatureTree tree, List<Node> nodes, List<Finding> findings) {
    Set<List<?>> found =
        findings.stream()
            .map(finding -> List.of(finding.code(), finding.subject()))
            .collect(Collectors.toSet());
    for (Rule rule : tree.form().rules()) {
      if (rule.isUnconditional()) {
        rule.named()
            .forEach(
                feature ->
                    nodes
                        .get(feature.slot())
                        .setState(
                            rule.effect() instanceof Rule.Require ? State.ALWAYS : State.NEVER));
      }
    }
    for (Item feature : tree.form().items()) {
      Node node = nodes.get(feature.slot());
      State above = node.getParent() == null ? State.PLAIN : node.getParent().getState();
      Predicate<Code> has = code -> found.contains(List.of(code, feature.name()));
      if (above == State.NEVER || has.test(Code.NEVER_SELECTED)) {
        node.setState(State.NEVER);
      } else if (has.test(Code.ALWAYS_SELECTED)
          || (above == State.ALWAYS
              && (tree.isMandatory(feature) || has.test(Code.FALSE_OPTIONAL)))) {
        node.setState(State.ALWAYS);
      }
    }
  }

  private static void link(
      Node feature, FeatureNotes.Declared declared, boolean mandatory, GraphBuilder builder) {
    String group = declared.group();
    EdgeKind kind =
        switch (group) {
          case "optional" -> EdgeKind.OPTIONAL;
          case "alternative" -> EdgeKind.ALTERNATIVE;
          default -> mandatory ? EdgeKind.MANDATORY : EdgeKind.OR_GROUP;
        };
    Node parent = feature.getParent();
    Edge edge = builder.edge(kind, parent, feature, group, Span.NONE);
    edge.setCaption("");
    edge.setTooltip(group);
    if (kind == EdgeKind.ALTERNATIVE || kind == EdgeKind.OR_GROUP) {
      edge.setGroup(parent.getId() + "." + declared.groupPlace().line());
    }
    // The notation has no arc for other bounds, so they are written out.
    String bounds = "group " + group;
    if (kind == EdgeKind.OR_GROUP && !group.equals("or") && !parent.getDetail().contains(bounds)) {
      parent.setDetail((parent.getDetail() + " " + bounds).strip());
    }
  }
}
