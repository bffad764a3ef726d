/**
 * From the EMF tree to core's models. Each name is resolved here, once, and noted in the symbol
 * table.
 */
package org.ruleproof.language.lowering;
