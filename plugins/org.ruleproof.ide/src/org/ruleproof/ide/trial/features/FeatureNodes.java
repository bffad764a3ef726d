package org.ruleproof.ide.trial.features;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.model.FeatureNotes;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Type;
import org.ruleproof.ide.trial.ValueWording;

/** Lays a feature model out as a tree in which its groups show. */
final class FeatureNodes {
  private static final Pattern BOUNDS =
      Pattern.compile("\\[\\s*(\\d+)\\s*(?:\\.\\.\\s*(\\d+|\\*)\\s*)?]");

  private final FeatureModel model;
  private final List<FeatureNode> nodes = new ArrayList<>();

  /** By the slot of a feature: where each of the groups under it is written, and its words. */
  private final Map<Integer, Map<Span, String>> groups = new HashMap<>();

  /** The position of each feature's node, and under it those of its groups. */
  private final Map<List<Object>, Integer> positions = new HashMap<>();

  private final Set<Variable> exclusive;

  private FeatureNodes(FeatureModel model) {
    this.model = model;
    exclusive = new HashSet<>(FeatureTrial.alternatives(model).keySet());
  }

  /** Each after its parent. */
  static List<FeatureNode> of(FeatureModel model) {
    FeatureNodes tree = new FeatureNodes(model);
    for (Item feature : model.form().items()) {
      Item parent = model.tree().parent(feature);
      FeatureNotes.Declared notes = model.notes().of(feature);
      if (parent != null) {
        tree.groups
            .computeIfAbsent(parent.slot(), slot -> new HashMap<>())
            .computeIfAbsent(notes.groupPlace(), place -> demand(notes.group()));
      }
    }
    model.form().items().forEach(tree::add);
    return List.copyOf(tree.nodes);
  }

  private void add(Item feature) {
    FeatureNotes.Declared notes = model.notes().of(feature);
    Map<Span, String> own = groups.getOrDefault(feature.slot(), Map.of());
    String copies = ValueWording.of(notes.copies());
    String remark =
        Stream.of(
                own.size() == 1 ? own.values().iterator().next() : "",
                copies.equals("exactly 1") ? "" : copies + " copies, all alike")
            .filter(words -> !words.isEmpty())
            .collect(Collectors.joining("; "));
    Type type = feature.kind() == Item.Kind.INPUT ? feature.variable().type() : null;
    int above = above(feature);
    positions.put(
        List.of(feature.slot()),
        append(
            new FeatureNode(
                feature.name(),
                feature.slot(),
                false,
                above,
                remark,
                exclusive.contains(feature.variable()),
                type,
                new ArrayList<>())));
  }

  /** The position of its parent; or of its group, which is made for the first member. */
  private int above(Item feature) {
    Item parent = model.tree().parent(feature);
    if (parent == null) {
      return -1;
    }
    int position = requireNonNull(positions.get(List.<Object>of(parent.slot())));
    Map<Span, String> siblings = requireNonNull(groups.get(parent.slot()));
    Span group = model.notes().of(feature).groupPlace();
    String demand = requireNonNull(siblings.get(group));
    return siblings.size() == 1 || demand.isEmpty()
        ? position
        : positions.computeIfAbsent(
            List.of(parent.slot(), group),
            key ->
                append(
                    new FeatureNode(
                        "",
                        parent.slot(),
                        true,
                        position,
                        demand,
                        false,
                        null,
                        new ArrayList<>())));
  }

  private int append(FeatureNode node) {
    if (node.parent() >= 0) {
      nodes.get(node.parent()).children().add(nodes.size());
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Nothing for a group whose members do not depend on each other. */
  private static String demand(String group) {
    Matcher bounds = BOUNDS.matcher(group);
    if (bounds.matches()) {
      String most = Objects.requireNonNullElse(bounds.group(2), bounds.group(1));
      return "choose "
          + ValueWording.of(
              new Range(number(bounds.group(1)), most.equals("*") ? null : number(most), false));
    }
    return group.equals("alternative")
        ? "choose one"
        : group.equals("or") ? "choose one or more" : "";
  }

  private static Num number(String digits) {
    return Num.of(new BigInteger(digits));
  }
}
