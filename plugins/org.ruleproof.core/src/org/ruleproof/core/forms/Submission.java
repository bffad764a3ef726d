package org.ruleproof.core.forms;

import java.util.Map;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.values.Value;

/**
 * A form as somebody filled it elsewhere.
 *
 * @param recorded the answers, and any computed values that were kept with them; {@link
 *     Value#ABSENT} where it says "not selected"
 * @param illegible for each item whose answer could not be read, why
 */
public record Submission(Map<Variable, Value> recorded, Map<Variable, String> illegible) {}
