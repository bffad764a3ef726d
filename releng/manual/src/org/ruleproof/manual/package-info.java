/** The step of the build that turns the Markdown manual into Eclipse's help. */
package org.ruleproof.manual;
