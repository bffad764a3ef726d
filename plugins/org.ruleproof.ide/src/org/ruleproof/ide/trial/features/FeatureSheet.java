package org.ruleproof.ide.trial.features;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialMessage;

/**
 * All that the configurator shows.
 *
 * @param nodes the root first; the same list for as long as the model is the same
 * @param states by the indexes of the features
 * @param choices by name and in order; {@link Value#ABSENT} for what the user has unselected
 * @param lacking the indexes of the features under which, or for which, something has yet to be
 *     chosen before the product is valid
 * @param verdict whether the product is valid, which has just the features that are on
 */
public record FeatureSheet(
    List<FeatureNode> nodes,
    List<FeatureState> states,
    Map<String, Value> choices,
    SortedSet<Integer> lacking,
    TrialMessage verdict) {
  public FeatureState state(FeatureNode feature) {
    return states.get(feature.index());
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
    return nodes.stream().filter(node -> lacking.contains(node.index())).findFirst();
  }
}
