/**
 * The language server: the editor services, translated to and from the Language Server Protocol.
 */
package org.ruleproof.lsp;
