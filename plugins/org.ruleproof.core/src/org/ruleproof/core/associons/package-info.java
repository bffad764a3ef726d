/** Statements over a store of tuples (Dijkstra, Feijen and Rem): their model and its checks. */
package org.ruleproof.core.associons;
