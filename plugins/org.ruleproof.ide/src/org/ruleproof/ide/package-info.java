/**
 * The editor services, each written once over text offsets, for Eclipse and for the language
 * server.
 */
package org.ruleproof.ide;
