/** Runs the examples of forms and packages as tests, with no solver. */
package org.ruleproof.ide.examples;
