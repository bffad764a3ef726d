/** Graph algorithms that several kinds of block need. None recurses on the Java stack. */
package org.ruleproof.core.graphs;
