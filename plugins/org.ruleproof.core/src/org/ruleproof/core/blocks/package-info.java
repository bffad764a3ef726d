/** What every reader gives and every front end takes: a document of blocks that can be checked. */
package org.ruleproof.core.blocks;
