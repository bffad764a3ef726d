/** From a name to its declaration and its uses, and renaming all of them. */
package org.ruleproof.ide.navigation;
