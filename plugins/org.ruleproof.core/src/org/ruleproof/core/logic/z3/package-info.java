/** Z3 asked about terms, for what clauses cannot express. Its models are checked before use. */
package org.ruleproof.core.logic.z3;
