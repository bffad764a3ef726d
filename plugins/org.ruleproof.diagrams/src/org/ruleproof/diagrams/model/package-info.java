/** Making graphs, finding one's way in them, and cutting them down to what a reader can take in. */
package org.ruleproof.diagrams.model;
