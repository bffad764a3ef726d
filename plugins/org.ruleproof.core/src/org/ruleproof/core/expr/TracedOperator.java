package org.ruleproof.core.expr;

/** An operator of which an analysis needs to know when it is applied, and to what. */
public interface TracedOperator extends Operator {}
