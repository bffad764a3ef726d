package org.ruleproof.ide.trial.features;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.values.Type;

/**
 * A line of the tree: a feature, or a group that shares its parent with others.
 *
 * @param index that of the feature among the model's; of a group, that of its parent
 * @param parent the position of the node above it among all the nodes, or -1
 * @param remark what the model says of it, such as "choose one"
 * @param exclusive whether it is one of a group of which at most one can be selected
 * @param type that of its value; null if it takes none
 * @param children their positions
 */
public record FeatureNode(
    String name,
    int index,
    boolean isGroup,
    int parent,
    String remark,
    boolean exclusive,
    @Nullable Type type,
    List<Integer> children) {}
