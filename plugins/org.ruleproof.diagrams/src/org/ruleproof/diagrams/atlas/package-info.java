/** Graphs as they are stored for Sirius, and kept in step with their rules. It needs no Sirius. */
package org.ruleproof.diagrams.atlas;
