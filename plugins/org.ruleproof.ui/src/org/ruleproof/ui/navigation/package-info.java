/** Go to definition, find references and rename. */
package org.ruleproof.ui.navigation;
