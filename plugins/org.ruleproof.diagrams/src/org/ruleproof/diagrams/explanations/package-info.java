/**
 * The picture of a finding: its subject, the rules that cause it, and the names through which they
 * hang together. It is made from the finding's own evidence, so nothing innocent can get into it.
 */
package org.ruleproof.diagrams.explanations;
