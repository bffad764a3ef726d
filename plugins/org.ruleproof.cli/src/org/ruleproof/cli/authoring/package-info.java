/**
 * The commands that help to write and read rules: {@code graph}, {@code import}, {@code format} and
 * {@code lsp}.
 */
package org.ruleproof.cli.authoring;
