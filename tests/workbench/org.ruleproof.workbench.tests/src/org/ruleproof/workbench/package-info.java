/** What the workbench tests stand on: their runner, and ways to act as a user does. */
package org.ruleproof.workbench;
