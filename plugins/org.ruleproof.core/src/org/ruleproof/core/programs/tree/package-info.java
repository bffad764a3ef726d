/** And/or trees as they are written (section 3 of the paper), their legality and their measures. */
package org.ruleproof.core.programs.tree;
