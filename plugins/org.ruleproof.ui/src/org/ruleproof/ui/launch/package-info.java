/** Run As: the command line's run, in a console. */
package org.ruleproof.ui.launch;
