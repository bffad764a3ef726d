package org.ruleproof.core.forms.model;

import java.util.function.Function;

/**
 * What a pass makes of each kind of rule. A new kind needs a component here, and every pass then
 * fails to compile until it has a case for it.
 */
public record EffectVisitor<R>(
    Function<Rule.Require, R> require,
    Function<Rule.Ensure, R> ensure,
    Function<Rule.Exclude, R> exclude,
    Function<Rule.Allow, R> allow,
    Function<Rule.Let, R> let,
    Function<Rule.Enter, R> enter,
    Function<Rule.Terminate, R> terminate,
    Function<Rule.Warn, R> warn,
    Function<Rule.Assert, R> assertion) {}
