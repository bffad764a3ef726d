/** The arguments that several commands take, each declared and read once. */
package org.ruleproof.cli.options;
