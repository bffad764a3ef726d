/** What every command works with: its streams, its limits, and the ways in which it can end. */
package org.ruleproof.cli.invocation;
