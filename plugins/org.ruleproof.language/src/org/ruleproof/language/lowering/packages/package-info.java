/** Lowers a package, as the union with those that it extends, and brings one into a form. */
package org.ruleproof.language.lowering.packages;
