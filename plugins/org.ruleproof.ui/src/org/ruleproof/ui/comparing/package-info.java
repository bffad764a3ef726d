/** Compare With > Meaning: its commands, and the page that shows the result. */
package org.ruleproof.ui.comparing;
