/** Lets views follow the rules in the active editor. */
package org.ruleproof.ui.follow;
