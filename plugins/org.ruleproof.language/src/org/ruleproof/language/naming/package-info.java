/** The qualified names under which an Xtext index sees declarations. */
package org.ruleproof.language.naming;
