/** Sets of rows of {@code int}s, their indexes, and joins over them on several threads. */
package org.ruleproof.core.associons.store;
