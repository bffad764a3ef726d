/** The types of the rule language and their immutable values. */
package org.ruleproof.core.values;
