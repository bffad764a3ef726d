/** Links the cross-references of an EMF resource, from the symbol table that lowering fills. */
package org.ruleproof.language.scoping;
