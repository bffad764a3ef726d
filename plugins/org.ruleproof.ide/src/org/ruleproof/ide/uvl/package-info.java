/** The editor services for the text of a feature model. */
package org.ruleproof.ide.uvl;
