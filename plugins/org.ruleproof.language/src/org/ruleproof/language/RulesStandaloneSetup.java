package org.ruleproof.language;

/** Registers the language with EMF. Ruleproof's own front ends need no injector, and skip this. */
public class RulesStandaloneSetup extends RulesStandaloneSetupGenerated {}
