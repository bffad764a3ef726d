package org.ruleproof.language;


/** The Guice bindings that let Xtext and EMF tools load a rule file as a resource. */
public class RulesRuntimeModule extends AbstractRulesRuntimeModule {}
