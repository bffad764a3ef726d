/** One builder for each kind of diagram, from the model of a block to a graph. */
package org.ruleproof.diagrams.builders;
