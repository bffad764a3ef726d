package org.ruleproof.diagrams.builders;

import java.util.ArrayList;
import java.util.List;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.model.FeatureNotes;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/**
 * Draws a feature model as a tree, in the notation of FODA. Its nodes are the features, by slot.
 */
public final class FeatureDiagram {
  private FeatureDiagram() {}

  /** The graph with no statuses yet. */
  public static Graph of(FeatureModel model) {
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
    return builder.graph();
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
