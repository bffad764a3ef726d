package org.ruleproof.ide.trial.features;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialMessage;

/**
 * All that the configurator shows.
 *
 * @param nodes the root first; the same list for as long as the model is the same
 * @param states by the indexes of the features
 * @param choices by name and in order; {@link Value#ABSENT} for what the user has unselected
 * @param demands by the index of a feature, what has yet to be chosen under it or for it
 * @param verdict whether the product is valid, which has just the features that are on
 */
public record FeatureSheet(
    List<FeatureNode> nodes,
    List<FeatureState> states,
    Map<String, Value> choices,
    Map<Integer, List<String>> demands,
    TrialMessage verdict) {
  public FeatureState state(FeatureNode feature) {
    return states.get(feature.index());
  }

  public List<String> demandsOn(FeatureNode node) {
    return node.isGroup() ? List.of() : demands.getOrDefault(node.index(), List.of());
  }

  /** The features whose names hold the text, in whatever case. */
  public List<FeatureNode> matching(String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return nodes.stream()
        .filter(node -> node.name().toLowerCase(Locale.ROOT).contains(wanted))
        .toList();
  }

  /** The first feature that lacks something. */
  public Optional<FeatureNode> firstProblem() {
    return nodes.stream().filter(node -> !demandsOn(node).isEmpty()).findFirst();
  }
}
